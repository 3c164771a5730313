import {parseArgs} from 'node:util'
import {flavorNames} from '@tidymark/flavors/names'
import {didYouMean} from '@tidymark/options'
import {Failure} from '@tidymark/report'

export interface Flag {
  type: 'boolean' | 'string'
  meaning: string
  short?: string
  /** The name of the value in `--help`, or the values that it can have. */
  value?: string | readonly string[]
}

export const declarations = {
  write: {type: 'boolean', short: 'w', meaning: 'Rewrite the files that change'},
  check: {
    type: 'boolean',
    short: 'c',
    meaning: 'Report and write nothing; the default for a folder or several files'
  },
  diff: {type: 'boolean', meaning: 'As --check, with a diff that `git apply` accepts'},
  'unsafe-fixes': {
    type: 'boolean',
    meaning: 'Also make the fixes that guess what the author meant, such as raising a heading'
  },
  init: {type: 'boolean', meaning: 'Look at this project, and write a config that suits it'},
  'update-baseline': {
    type: 'boolean',
    meaning: "Record today's messages, so that --check fails only on new ones"
  },
  'no-baseline': {type: 'boolean', meaning: 'Report what the baseline holds too'},
  build: {type: 'boolean', meaning: 'Build for readers: data becomes tables, directives go'},
  'out-dir': {type: 'string', value: 'DIR', meaning: 'Where --build puts its files'},
  config: {
    type: 'string',
    value: 'FILE',
    meaning: 'Use this config, not the nearest tidymark.config.json'
  },
  flavor: {
    type: 'string',
    value: flavorNames,
    meaning: "The engine that builds the pages, in place of the config's"
  },
  format: {
    type: 'string',
    value: ['text', 'json', 'github', 'sarif'],
    meaning: 'The form of the report'
  },
  quiet: {type: 'boolean', short: 'q', meaning: 'Leave out info messages and the closing line'},
  verbose: {type: 'boolean', meaning: 'List every message, also in a long report'},
  'stdin-filepath': {type: 'string', value: 'FILE', meaning: 'Treat standard input as this file'},
  parser: {
    type: 'string',
    value: ['satteri', 'remark'],
    meaning: 'The Markdown parser; satteri is the fast default'
  },
  cache: {type: 'boolean', meaning: 'Skip the files that are as in the last run with --cache'},
  'no-cache': {type: 'boolean', meaning: 'Use no cache, whatever the config says'},
  jobs: {
    type: 'string',
    value: 'N',
    meaning: 'The number of threads; by default as the work needs, up to 4'
  },
  move: {
    type: 'boolean',
    meaning: 'Move a file or folder from OLD to NEW, with the links to it and in it'
  },
  merge: {
    type: 'boolean',
    meaning: 'Merge BASE OURS THEIRS [PATH] cell by cell, as a driver for Git'
  },
  textconv: {type: 'boolean', meaning: 'Print FILE with compact tables, for git diff'},
  mdbook: {type: 'boolean', meaning: 'Build the chapters of a book, as a preprocessor for mdBook'},
  lsp: {
    type: 'boolean',
    meaning: 'Serve an editor, with the Language Server Protocol on standard input and output'
  },
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'},
  version: {type: 'boolean', short: 'v', meaning: 'Show the version'}
} as const satisfies Record<string, Flag>

type ValueOf<F> = F extends {value: readonly (infer Word)[]}
  ? Word
  : F extends {type: 'string'}
    ? string
    : boolean

export type Flags = {[Name in keyof typeof declarations]?: ValueOf<(typeof declarations)[Name]>}

const conflicts: [keyof Flags, keyof Flags][] = [
  ['cache', 'no-cache'],
  ['write', 'check'],
  ['write', 'diff'],
  ['write', 'build'],
  ['build', 'check'],
  ['build', 'diff'],
  ['build', 'unsafe-fixes'],
  ...(['write', 'diff', 'build', 'no-baseline', 'unsafe-fixes', 'stdin-filepath'] as const).map(
    (name): [keyof Flags, keyof Flags] => ['update-baseline', name]
  )
]

export function parseWith<D extends Record<string, Flag>>(
  declared: D,
  args: string[]
): {flags: {[Name in keyof D]?: ValueOf<D[Name]>}; paths: string[]} {
  const all: Record<string, Flag> = declared
  const {values, positionals, tokens} = parseArgs({args, options: all, strict: false, tokens: true})
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = Object.hasOwn(all, token.name) ? all[token.name] : undefined
    if (!flag) {
      const names = Object.keys(all).map((name) => `--${name}`)
      const hint =
        token.name === 'fix' ? ' Did you mean `--write`?' : didYouMean(token.rawName, names)
      throw new Failure(`Unknown flag \`${token.rawName}\`.${hint}`)
    }
    checkValue(flag, token.rawName, token.value, token.inlineValue)
  }
  return {flags: values as {[Name in keyof D]?: ValueOf<D[Name]>}, paths: positionals}
}

export function parseFlags(args: string[]): {flags: Flags; paths: string[]} {
  const {flags, paths} = parseWith(declarations, args)
  for (const [one, rival] of conflicts) {
    if (flags[one] && flags[rival])
      throw new Failure(`--${one} and --${rival} exclude each other. Give one.`)
  }
  if (flags.jobs && !/^[1-9]\d{0,2}$/.test(flags.jobs)) {
    throw new Failure(
      `Unexpected \`${flags.jobs}\` for \`--jobs\`, expected a whole number from 1 to 999.`
    )
  }
  if (flags.init && !flags.help && (paths.length > 0 || Object.keys(flags).length > 1))
    throw new Failure("--init takes no paths and no other flags. Run it in the project's folder.")
  if ((flags.merge || flags.textconv) && !flags.help && Object.keys(flags).length > 1)
    throw new Failure(`--${flags.merge ? 'merge' : 'textconv'} takes no other flags.`)
  const notForMove = Object.keys(flags).find(
    (name) => !/^(move|write|diff|config|flavor|parser|quiet|help)$/.test(name)
  )
  if (flags.move && notForMove) throw new Failure(`--move does not take --${notForMove}.`)
  if (flags.mdbook && Object.keys(flags).some((name) => !/^(mdbook|config|help)$/.test(name)))
    throw new Failure('--mdbook takes no other flag than --config.')
  if (flags['update-baseline'] && (paths.length === 0 || paths.includes('-')))
    throw new Failure('--update-baseline needs a file or folder, such as `.` for this one.')
  if (flags['out-dir'] && !flags.build) throw new Failure('--out-dir needs --build.')
  if (flags.diff && flags.format && flags.format !== 'text') {
    throw new Failure(`--diff and --format ${flags.format} both use standard output. Give one.`)
  }
  return {flags, paths}
}

function checkValue(flag: Flag, name: string, value: string | undefined, inline?: boolean): void {
  if (flag.type === 'boolean') {
    if (value !== undefined) throw new Failure(`\`${name}\` takes no value.`)
  } else if (!value || (!inline && value.startsWith('--'))) {
    throw new Failure(`\`${name}\` needs a value: ${[flag.value].flat().join(', ')}.`)
  } else if (Array.isArray(flag.value) && !flag.value.includes(value)) {
    throw new Failure(`Unexpected \`${value}\` for \`${name}\`, expected ${flag.value.join(', ')}.`)
  }
}
