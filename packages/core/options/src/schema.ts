import type {Declarations, Schema} from './declare.ts'

/** The JSON Schema of an object of options. `nested` has those of options that hold more options. */
export function schemaOf(declarations: Declarations, nested: Record<string, Schema> = {}): Schema {
  const properties = Object.entries(declarations).flatMap(([key, {meaning, fallback, schema}]) => {
    const values = nested[key] ?? schema
    return values ? [[key, {description: meaning, ...values, default: fallback}]] : []
  })
  return {type: 'object', properties: Object.fromEntries(properties), additionalProperties: false}
}
