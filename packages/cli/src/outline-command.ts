import {type Outline, outline} from '@tidymark/outline'
import {plural} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/read'
import {terminalWidth} from '@tidymark/table/render'
import {VFile} from 'vfile'
import {createPipeline} from './create-pipeline.ts'
import {decodeDocument, readBytes, readStandardInput} from './document.ts'
import {causeOf, Failure} from './failure.ts'
import {parseWith} from './flags.ts'
import {describeFlags} from './help.ts'
import {visible} from './terminal.ts'

const declarations = {
  json: {type: 'boolean', meaning: 'Print the tree as JSON'},
  depth: {type: 'string', value: 'N', meaning: 'Show headings down to level N'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

/** `tidymark outline FILE` */
export async function runOutline(args: string[]): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) {
    process.stdout.write(
      `Usage: tidymark outline FILE [flags]\n\nShows the sections of a document, with lines and word counts.\n\n${describeFlags(declarations)}\n`
    )
    return 0
  }
  const [path = '-', more] = paths
  if (more || (path === '-' && process.stdin.isTTY))
    throw new Failure('Expected one file: `tidymark outline FILE`.')
  if (!/^[1-6]$/.test(flags.depth ?? '6'))
    throw new Failure(`Unexpected \`${flags.depth}\` for \`--depth\`, expected 1 to 6.`)

  const config = {path: undefined, options: {}, ignore: undefined}
  const {processor} = await createPipeline(config, {
    goal: 'format',
    isMdx: isMdxName(path),
    parser: undefined
  })
  let document: Outline
  try {
    const {text} = decodeDocument(path === '-' ? await readStandardInput() : readBytes(path))
    document = prune(outline(processor.parse(new VFile(text))), Number(flags.depth ?? 6))
  } catch (error) {
    throw new Failure(`${path}: ${causeOf(error)}`)
  }
  process.stdout.write(flags.json ? `${JSON.stringify(document, undefined, 2)}\n` : draw(document))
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
