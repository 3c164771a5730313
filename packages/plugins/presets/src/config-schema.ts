import {type Declarations, type Schema, schemaOf} from '@tidymark/options'
import {declarations as dataTables} from '@tidymark/remark-data-tables/plan'
import {rules, severities} from '@tidymark/remark-lint-rules'
import {declarations as normalizeBullets} from '@tidymark/remark-normalize-bullets/plan'
import {orderDeclarations} from '@tidymark/sections'
import {declarations as alignTables} from '@tidymark/typed-table'
import {declarations} from './config.ts'

/** The content of `schema.json`. A test keeps that file equal to it. */
export function configSchema(): Schema {
  const orFlag = (schema: Schema): Schema => ({...schema, type: ['object', 'boolean']})

  const severity = {enum: severities}
  const ruleSchema = (description: string, options: Schema): Schema => ({
    description,
    anyOf: [
      severity,
      options,
      {type: 'array', items: [severity, options], minItems: 1, maxItems: 2}
    ]
  })
  const all = Object.values(rules)
  const optionsOf = (part: Declarations): Schema => orFlag(schemaOf(part))

  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tidymark.config.json',
    ...schemaOf(declarations, {
      alignTables: optionsOf(alignTables),
      normalizeBullets: optionsOf(normalizeBullets),
      // A config file is for formatting, where fences are kept.
      dataTables: optionsOf({...dataTables, mode: {...dataTables.mode, fallback: 'keep'}}),
      reorderSections: optionsOf(orderDeclarations),
      overrides: {
        type: 'array',
        items: {
          type: 'object',
          required: ['files'],
          properties: {
            files: {
              description: 'Patterns as in .gitignore, with braces',
              type: ['array', 'string'],
              items: {type: 'string'}
            },
            ...Object.fromEntries(
              Object.keys(declarations)
                .filter((key) => key !== 'overrides')
                .map((key) => [key, {$ref: `#/properties/${encodeURIComponent(key)}`}])
            )
          },
          additionalProperties: false
        }
      },
      lint: orFlag({
        properties: Object.fromEntries(
          all.map(({id, description}) => [
            id,
            ruleSchema(description, {$ref: `#/definitions/${id}`})
          ])
        ),
        additionalProperties: false
      })
    }),
    definitions: Object.fromEntries(all.map(({id, options}) => [id, schemaOf(options)]))
  }
}
