import {type SiteOptions, siteDeclarations} from '@tidymark/flavors'
import {checkOptions, type Option, option} from '@tidymark/options'
import type {Options as AlignTablesOptions} from '@tidymark/remark-align-tables'
import type {Options as DataTablesOptions} from '@tidymark/remark-data-tables'
import type {rules} from '@tidymark/remark-lint-rules'
import type {Options as NormalizeBulletsOptions} from '@tidymark/remark-normalize-bullets'
import type {Options as ReorderSectionsOptions} from '@tidymark/remark-reorder-sections'
import type {Pluggable} from 'unified'

/** The severity and options of each rule. */
export type LintOptions = {[Id in keyof typeof rules]?: Parameters<(typeof rules)[Id]>[0]}

/** The options of the format and build presets, and the content of a config file. */
export interface Options extends SiteOptions {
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
  /** For the command line: hidden folders to search too, such as `.github`. */
  include?: readonly string[] | undefined
  /** For the command line: skip the files that are as in the last run, except where `CI` is set. */
  cache?: boolean | undefined
  /** Other options for some files. Later ones win, key by key. */
  overrides?:
    | readonly ({files: string | readonly string[]} & Omit<Options, 'overrides'>)[]
    | undefined
}

function part(meaning: string): Option<unknown, undefined> {
  const isPart = (value: unknown): boolean =>
    typeof value === 'boolean' || (typeof value === 'object' && !Array.isArray(value))
  return option.custom(
    `${meaning}; \`false\` turns this off`,
    'an object of options, or `false`',
    isPart
  )
}

function isPatterns(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

function patterns(meaning: string): Option<unknown, undefined> {
  return option.custom(meaning, 'a list of patterns', isPatterns, {
    type: 'array',
    items: {type: 'string'}
  })
}

export const declarations = {
  ...siteDeclarations,
  alignTables: part('Line up the pipes of tables'),
  normalizeBullets: part('Give bullet lists one marker'),
  dataTables: part('Make tables from data'),
  reorderSections: part('Put sections and lists in order'),
  lint: part('The severity and options of each rule'),
  plugins: option.custom(
    'More remark plugins, by name or path, alone or with their options',
    'a list of plugins',
    Array.isArray,
    {type: 'array', items: {type: ['string', 'array']}}
  ),
  ignore: patterns('Files to leave out, as in .gitignore'),
  include: patterns('Hidden folders to search too, such as .github'),
  cache: option.boolean(
    'Skip the files that are as in the last run, except where CI is set',
    false
  ),
  overrides: option.custom(
    'Other options for some files; later ones win, key by key',
    'a list of objects with `files`',
    (value) =>
      Array.isArray(value) &&
      value.every((item) => typeof item?.files === 'string' || isPatterns(item?.files))
  ),
  $schema: option.string('Where an editor finds this schema', undefined)
}

/** Check the keys at the top. Each plugin checks its own. */
export function checkConfig(input: unknown): Options {
  const options = checkOptions(declarations, input, 'tidymark') as Options
  const {overrides: _, ...inner} = declarations
  for (const {files: _files, ...override} of options.overrides ?? [])
    checkOptions(inner, override, 'overrides')
  return options
}
