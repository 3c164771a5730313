// Write 10,000 rows of 6 columns, in this process.
import {markdownTable as peerMarkdownTable} from 'markdown-table'
import stringWidth from 'string-width'
import {table} from 'table'
import {tablemark} from 'tablemark'
import {markdownTable, textTable} from '../dist/table.js'
import {compare} from './measure.js'

const words = {
  ASCII: ['bolt', 'flat washer', 'nut', 'spring pin', 'rivet', 'hex screw', 'anchor'],
  'CJK and emoji': ['螺栓', 'flat washer', 'ナット 🔩', '스프링 핀', 'rivet ❤️', '👩‍🔧 六角', 'café']
}

function makeRows(count, list) {
  const word = (n) => list[n % list.length]
  return Array.from({length: count}, (_, i) => ({
    id: String(i),
    name: `${word(i)} ${i % 977}`,
    kind: word(i * 3),
    price: (i * 7.31).toFixed(2),
    date: `2026-01-${10 + (i % 19)}`,
    note: `${word(i * 5)} and ${word(i >> 2)}`
  }))
}

function contender(name, count, write) {
  const run = () => {
    const start = performance.now()
    const output = write()
    return {ms: performance.now() - start, output}
  }
  return {name, run, didWork: ({output}) => output.split('\n').length > count}
}

export default function () {
  for (const [kind, list] of Object.entries(words)) {
    const rows = makeRows(10_000, list)
    const many = makeRows(100_000, list)
    const arrays = [Object.keys(rows[0]), ...rows.map(Object.values)]
    compare(
      `Markdown, ${kind}`,
      [
        contender('markdownTable', 10_000, () => markdownTable(rows)),
        contender('markdown-table with string-width', 10_000, () =>
          peerMarkdownTable(arrays, {stringLength: stringWidth})
        ),
        contender('tablemark', 10_000, () => tablemark(rows)),
        {...contender('markdownTable, 100,000 rows', 100_000, () => markdownTable(many)), rounds: 5}
      ],
      15
    )
    compare(
      `Text, ${kind}`,
      [
        contender('textTable', 10_000, () => textTable(rows)),
        contender('table', 10_000, () => table(arrays)),
        {...contender('textTable, 100,000 rows', 100_000, () => textTable(many)), rounds: 5}
      ],
      15
    )
  }
}
