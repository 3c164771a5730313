import {checkOptions, type Option} from '@tidymark/options'
import type {Options as AlignTablesOptions} from '@tidymark/remark-align-tables'
import type {Options as DataTablesOptions} from '@tidymark/remark-data-tables'
import type {Options as NormalizeBulletsOptions} from '@tidymark/remark-normalize-bullets'
import type {Options as ReorderSectionsOptions} from '@tidymark/remark-reorder-sections'
import type {Pluggable} from 'unified'
import type {LintOptions} from './lint-steps.ts'

/** The options of the format and build presets, and the content of a config file. */
export interface Options {
  /** `false` turns a part off. */
  alignTables?: AlignTablesOptions | boolean | undefined
  normalizeBullets?: NormalizeBulletsOptions | boolean | undefined
  dataTables?: DataTablesOptions | boolean | undefined
  reorderSections?: ReorderSectionsOptions | boolean | undefined
  /** For the command line: the severity and options of each rule. */
  lint?: LintOptions | boolean | undefined
  /** For the command line: more remark plugins, by name or path, alone or with their options. */
  plugins?: readonly (string | readonly [string, ...unknown[]] | Pluggable)[] | undefined
  /** For the command line: files to leave out, as in `.gitignore`. */
  ignore?: readonly string[] | undefined
}

function key(expected: string, test: (value: unknown) => boolean): Option<unknown, undefined> {
  return {
    meaning: '',
    fallback: undefined,
    expected,
    accepts: (value): value is unknown => test(value)
  }
}

const part = key(
  'an object of options, or `false`',
  (value) => typeof value === 'boolean' || (typeof value === 'object' && !Array.isArray(value))
)

const declarations = {
  alignTables: part,
  normalizeBullets: part,
  dataTables: part,
  reorderSections: part,
  lint: part,
  plugins: key('a list of plugins', Array.isArray),
  ignore: key(
    'a list of patterns',
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string')
  ),
  $schema: key('text', (value) => typeof value === 'string')
}

/** Check the keys at the top. Each plugin checks its own. */
export function checkConfig(input: unknown): Options {
  return checkOptions(declarations, input, 'tidymark') as Options
}
