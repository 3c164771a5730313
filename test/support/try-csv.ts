// Random CSV files whose header and rows are known, with empty cells, and with titles as people put them.
import {textOfCell} from '../../packages/core/table/src/model/index.ts'
import {readData} from '../../packages/core/table/src/read/index.ts'
import {dice} from './dice.ts'

const columnKinds = [
  ({word}) => word(),
  ({word}) => `${word()} ${word()}`,
  ({word}) => `${word()}, ${word()}`,
  ({below}) => String(below(500)),
  ({below}) => `2026-0${1 + below(9)}-1${below(9)}`,
  ({below}) => `#${below(900)}`
]

function makeFile(random) {
  const {below, pick, word} = random
  const width = 1 + below(5)
  const kinds = Array.from({length: width}, () => pick(columnKinds))
  const header = kinds.map(() => pick([word(), word(), word(), `${word()} ${word()}`, '2025']))
  header[0] = pick([word(), word(), '#', '# of items', '#id', '// path'])
  const emptiness = pick([0, 3, 6, 9])
  const rows = Array.from({length: 1 + below(7)}, () =>
    kinds.map((kind, column) => (column > 0 && below(10) < emptiness ? '' : kind(random)))
  )
  // A title leaves a column empty, or it could not be told from a header.
  const tops = [
    ...(width > 1
      ? [[['Stock']], [['Stock'], []], [[`# ${word()}`]], [['Stock'], [word()], []]]
      : []),
    ...(width > 2 ? [[['Account', '12345'], ['Owner', word()], []]] : [])
  ]
  const top = pick([[], [], pick(tops) ?? []])
  const delimiter = pick([',', ',', ';', '\t'])
  // A spreadsheet pads every line, and a person may leave the last delimiters out.
  const isPadded = below(4) > 0
  const lineOf = (cells) =>
    Array.from({length: isPadded ? width : cells.findLastIndex(Boolean) + 1}, (_, column) =>
      cells[column]?.includes(',') ? `"${cells[column]}"` : (cells[column] ?? '')
    ).join(delimiter)
  const body = rows.flatMap((row) => (below(12) === 0 ? [[], row] : [row]))
  const text = `${[...top, header, ...body].map(lineOf).join(pick(['\n', '\r\n']))}\n`
  return {text, table: [header, ...rows], hasTitle: top.length > 0}
}

/**
 * `wrong` has the files that lose a line of their table, or are misread with no word about `skip`. `unclear` counts those
 * whose title stays, with such a word, or that get an error. A file without a title has to be read right.
 */
export function tryCsv({seed, numRuns}) {
  const result = {titled: 0, unclear: 0, wrong: []}
  for (let run = 0; run < numRuns; run++) {
    const {text, table, hasTitle} = makeFile(dice(seed * 1_000_003 + run))
    const wanted = table.map(String)
    let [lines, said] = [undefined, '']
    try {
      const {header, rows, notes} = readData(text, 'csv')
      lines = [header, ...rows].map((row) => String(row.map(textOfCell)))
      said = notes.join()
    } catch (error) {
      said = error.message
    }
    result.titled += Number(hasTitle)
    if (lines?.join('\n') === wanted.join('\n')) continue
    const isWhole = table.flat().every((cell) => lines?.some((line) => line.includes(cell)))
    if (hasTitle && (!lines || (isWhole && said.includes('`skip`')))) result.unclear++
    else result.wrong.push({run, text, lines, said})
  }
  return result
}
