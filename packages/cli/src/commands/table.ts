import {extname} from 'node:path'
import {camelKey, type Declarations, type Pair, readOptions} from '@tidymark/options'
import {Failure} from '@tidymark/report'
import {commandDeclarations, readTable} from '@tidymark/table/api'
import {DataError} from '@tidymark/table/model'
import {formatOf, isMarkdownName} from '@tidymark/table/read'
import {readBytes, readStandardInput} from '@tidymark/workspace'
import {usesColor, visible} from '../terminal.ts'

/** `tidymark table [FILE] [key=value…]` */
export async function runTable(args: readonly string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    process.stdout.write(help(commandDeclarations))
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
  if (isStdin && process.stdin.isTTY)
    throw new Failure('Expected a file or standard input. See `tidymark table --help`.')
  const name = isStdin ? '<stdin>' : path

  try {
    const format = isMarkdownName(extname(name)) ? 'markdown' : formatOf(extname(name).slice(1))
    const bytes = isStdin ? await readStandardInput() : readBytes(path)
    const table = readTable(bytes, {format, color: usesColor(process.stdout), ...options})
    for (const note of table.notes) process.stderr.write(`${visible(`${name}: ${note}`)}\n`)
    if (table.columnCount === 0)
      process.stderr.write(`${visible(name)}: There are no rows and no columns.\n`)
    process.stdout.write(table.render(as, {delimiter: outputDelimiter}))
    return 0
  } catch (error) {
    if (error instanceof Failure) throw new Failure(`${name}: ${error.message}`)
    if (!(error instanceof DataError)) throw error
    const place = [name, error.line, error.column].filter(Boolean).join(':')
    process.stderr.write(`${visible(`${place}: ${error.message}`)}\n`)
    return 1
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

Reads CSV, TSV, JSON, JSON Lines, YAML or a Markdown table, and prints a table.

Examples:
  tidymark table prices.csv sort=-price limit=10 total=price
  tidymark table as=text path=data.items columns="id, name:Title" < reply.json
  tidymark table README.md index=2 as=csv

Keys:
${keys.join('\n')}
`
}
