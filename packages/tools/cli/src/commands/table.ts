import {existsSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {extensionOf, isMarkdownName} from '@tidymark/files/names'
import {camelKey, type Declarations, type Pair, readOptions} from '@tidymark/options'
import {
  displayPath,
  isGlob,
  matchGlob,
  Project,
  pathFrom,
  readBytes,
  readStandardInput
} from '@tidymark/project'
import {DataError, Failure} from '@tidymark/report'
import {commandDeclarations, readTable, type Table, tableOf} from '@tidymark/table/api'
import {readFiles} from '@tidymark/table/markdown'
import {formatOf, type Readers} from '@tidymark/table/read'
import type {Host} from '../host.ts'
import {usesColor, visible} from '../terminal.ts'

/** `tidymark table [FILE] [key=value…]` */
export async function runTable(args: readonly string[], host: Host): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    host.stdout.write(help(commandDeclarations))
    return 0
  }
  const isKey = (arg: string): boolean =>
    /^(--)?[\w-]+=/.test(arg) || camelKey(arg.replace(/^--/, '')) in commandDeclarations
  const path =
    args[0] !== undefined && !isKey(args[0]) && !args[0].startsWith('--') ? args[0] : undefined
  const pairs = args.slice(path === undefined ? 0 : 1).map((arg): Pair => {
    const [, key = '', text] = /^(?:--)?([^=]*)(?:=(.*))?$/s.exec(arg) ?? []
    return [key, text?.replace(/^"(.*)"$/s, '$1')]
  })
  const {
    as = 'markdown',
    outputDelimiter,
    ...options
  } = readOptions(commandDeclarations, pairs, 'tidymark table')
  const isStdin = path === undefined || path === '-'
  if (isStdin && host.stdin.isTTY)
    throw new Failure('Expected a file or standard input. See `tidymark table --help`.')
  const name = isStdin ? '<stdin>' : path

  try {
    const readers = await readersFor(isStdin ? '.' : dirname(path), host)
    const table = await read(
      isStdin ? undefined : path,
      {
        readers,
        color: usesColor(host.stdout),
        ...options
      },
      host
    )
    for (const note of table.notes) host.stderr.write(`${visible(`${name}: ${note}`)}\n`)
    if (table.columnCount === 0)
      host.stderr.write(`${visible(name)}: There are no rows and no columns.\n`)
    host.stdout.write(table.render(as, {delimiter: outputDelimiter}))
    return 0
  } catch (error) {
    if (error instanceof Failure) throw new Failure(`${name}: ${error.message}`)
    if (!(error instanceof DataError)) throw error
    const place = [name, error.line, error.column].filter(Boolean).join(':')
    host.stderr.write(`${visible(`${place}: ${error.message}`)}\n`)
    return 1
  }
}

type Options = NonNullable<Parameters<typeof readTable>[1]> & {columns?: readonly string[]}

async function read(path: string | undefined, options: Options, host: Host): Promise<Table> {
  if (path === undefined) return readTable(await readStandardInput(host.stdin), options)
  const {cwd} = host
  if (existsSync(pathFrom(cwd, path)) || !isGlob(path)) {
    const format = isMarkdownName(path) ? 'markdown' : formatOf(extensionOf(path), options.readers)
    return readTable(readBytes(pathFrom(cwd, path)), {format, ...options})
  }
  const {paths, unreadable} = matchGlob(path, cwd)
  if (unreadable[0])
    throw new Failure(`Cannot read the folder ${displayPath(unreadable[0], cwd) || '.'}.`)
  const files = paths.map((file) => ({
    name: displayPath(file, cwd),
    read: () => readBytes(file)
  }))
  if (files.length === 0) throw new Failure('No file matches this glob.')
  return tableOf((given) => readFiles(files, {...given, columns: options.columns}), options)
}

/** Those of the nearest config. A broken one does not stop a table that may have no need of it. */
async function readersFor(folder: string, host: Host): Promise<Readers | undefined> {
  try {
    const {dataTables} = (
      await new Project({cwd: host.cwd}).configs.find(resolve(host.cwd, folder))
    ).options
    return typeof dataTables === 'object' ? dataTables.readers : undefined
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    host.stderr.write(`${visible(error.message)} Its readers are not used.\n`)
  }
}

function help(declarations: Declarations): string {
  const keys = Object.entries(declarations)
    .filter(([, {read}]) => read)
    .map(
      ([key, {meaning, choices}]) =>
        `  ${key.padEnd(17)} ${meaning}${choices && key !== 'lineEnding' ? `: ${choices.join(', ')}` : ''}`
    )
  return `Usage: tidymark table [FILE] [key=value]...

Reads CSV, TSV, JSON, JSON Lines, YAML, TOML, a workbook, or a table in HTML or Markdown,
and prints a table. A glob in quotes gives a row for each file.

Examples:
  tidymark table prices.csv sort=-price limit=10 total=price
  tidymark table as=text path=data.items columns="id, name:Title" < reply.json
  tidymark table README.md section=Options as=csv

Keys:
${keys.join('\n')}
`
}
