import {resolve} from 'node:path'
import {parse} from '@tidymark/engine'
import {
  causeOf,
  decodeFile,
  Project,
  pathFrom,
  readBytes,
  readStandardInput
} from '@tidymark/project'
import {Failure, plural} from '@tidymark/report'
import {type Outline, outline} from '@tidymark/sections'
import {terminalWidth} from '@tidymark/table/render'
import {parseWith} from '../flags.ts'
import {commandHelp} from '../help.ts'
import type {Host} from '../host.ts'
import {visible} from '../terminal.ts'

const declarations = {
  json: {type: 'boolean', meaning: 'Print the tree as JSON'},
  depth: {type: 'string', value: 'N', meaning: 'Show headings down to level N'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

const about = 'Shows the sections of a document, with lines and word counts.'

/** `tidymark outline FILE` */
export async function runOutline(args: string[], host: Host): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) {
    host.stdout.write(commandHelp('Usage: tidymark outline FILE [flags]', about, declarations))
    return 0
  }
  const [path = '-', more] = paths
  if (more || (path === '-' && host.stdin.isTTY))
    throw new Failure('Expected one file: `tidymark outline FILE`.')
  if (!/^[1-6]$/.test(flags.depth ?? '6'))
    throw new Failure(`Unexpected \`${flags.depth}\` for \`--depth\`, expected 1 to 6.`)

  const engine = await new Project({cwd: host.cwd}).engineFor(resolve(host.cwd, path))
  let document: Outline
  try {
    const {text} = decodeFile(
      path === '-' ? await readStandardInput(host.stdin) : readBytes(pathFrom(host.cwd, path))
    )
    document = prune(outline(parse(engine, {path, text}).tree), Number(flags.depth ?? 6))
  } catch (error) {
    throw new Failure(`${path}: ${causeOf(error)}`)
  }
  host.stdout.write(flags.json ? `${JSON.stringify(document, undefined, 2)}\n` : draw(document))
  return 0
}

function prune(section: Outline, depth: number): Outline {
  return {
    ...section,
    children: section.children
      .filter(({level}) => level <= depth)
      .map((child) => prune(child, depth))
  }
}

function draw(document: Outline): string {
  const rows: [string, string, string, string][] = [['Section', 'Line', 'Words', 'In all']]
  const add = ({children}: Outline, indent: string | undefined): void => {
    for (const [index, child] of children.entries()) {
      const isLast = index === children.length - 1
      const branch = indent === undefined ? '' : indent + (isLast ? '└─ ' : '├─ ')
      rows.push([
        branch + visible(child.title),
        String(child.line),
        String(child.words),
        String(child.totalWords)
      ])
      add(child, indent === undefined ? '' : indent + (isLast ? '   ' : '│  '))
    }
  }
  add(document, undefined)
  const width = rows.reduce((most, [name]) => Math.max(most, terminalWidth(name)), 0)
  const lines = rows.map(
    ([name, ...numbers]) =>
      name +
      ' '.repeat(width - terminalWidth(name)) +
      numbers.map((number) => number.padStart(8)).join('')
  )
  return `${lines.join('\n')}\n\n${plural(document.totalWords, 'word')} in total\n`
}
