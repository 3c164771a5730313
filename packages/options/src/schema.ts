import type {Declarations, Schema} from './declare.ts'

/** The JSON Schema of an object of options. `own` has those of options that hold more options. */
export function schemaOf(declarations: Declarations, own: Record<string, Schema> = {}): Schema {
  const properties = Object.entries(declarations).flatMap(([key, {meaning, fallback, schema}]) => {
    const values = own[key] ?? schema
    return values ? [[key, {description: meaning, ...values, default: fallback}]] : []
  })
  return {type: 'object', properties: Object.fromEntries(properties), additionalProperties: false}
}
