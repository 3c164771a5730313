// A workbook beside the same rows as CSV.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {workbook} from '../test/support/workbook.js'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch) {
  const header = ['id', 'part', 'price', 'date', 'share']
  const strings = [...header, ...Array.from({length: 977}, (_, i) => `part ${i}`)].map(
    (text) => `<t>${text}</t>`
  )

  const contenders = [10_000, 100_000].flatMap((count) => {
    const lines = [header.join()]
    const rows = [`<row>${header.map((_, i) => `<c t="s"><v>${i}</v></c>`).join('')}</row>`]
    for (let i = 0; i < count; i++) {
      const [price, day, share, r] = [(i * 7.31).toFixed(2), i % 19, i % 100, i + 2]
      lines.push(`${i},part ${i % 977},${price},2026-01-${10 + day},${share}%`)
      rows.push(
        `<row r="${r}"><c r="A${r}"><v>${i}</v></c><c r="B${r}" t="s"><v>${5 + (i % 977)}</v></c><c r="C${r}" s="1"><v>${price}</v></c><c r="D${r}" s="2"><v>${46032 + day}</v></c><c r="E${r}" s="3"><v>${share / 100}</v></c></row>`
      )
    }
    const csv = `${lines.join('\n')}\n`
    const files = {csv, xlsx: workbook({Parts: rows.join('')}, {strings, formats: [2, 14, 9]})}
    return Object.entries(files).map(([format, content]) => {
      const path = join(scratch, `${count}.${format}`)
      writeFileSync(path, content)
      return {
        name: `${format}, ${count.toLocaleString('en')} rows`,
        run: () => timeProcess(process.execPath, [cli, 'table', path, 'as=csv'], scratch),
        didWork: ({output}) => output === csv
      }
    })
  })
  compare('tidymark table on 5 columns', contenders)
}
