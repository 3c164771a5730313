// Merge a long table, beside one check of it.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch) {
  const table = (edited, text) => {
    const notes = Array.from({length: 10_000}, (_, i) =>
      i % 1000 === edited ? text : `Note ${i % 977}`
    )
    const width = Math.max(text.length, 8)
    const rows = notes.map(
      (note, i) =>
        `| part-${String(i).padEnd(4)} | ${note.padEnd(width)} | ${String(i * 7).padEnd(5)} |\n`
    )
    return `| Part      | ${'Note'.padEnd(width)} | Price |\n| --------- | ${'-'.repeat(width)} | ----- |\n${rows.join('')}`
  }
  const texts = {
    'base.md': table(-1, ''),
    'ours.md': table(1, 'Our longer note'),
    'theirs.md': table(2, 'Their much longer note')
  }
  const time = (...args) => {
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(scratch, name), text)
    return timeProcess(process.execPath, [cli, ...args], scratch)
  }
  compare('A table of 10,000 rows', [
    {name: '--check', run: () => time('--check', 'base.md'), didWork: ({status}) => status === 0},
    {
      name: '--merge',
      run: () => time('--merge', ...Object.keys(texts)),
      didWork: ({status}) =>
        status === 0 &&
        readFileSync(join(scratch, 'ours.md'), 'utf8').match(/longer note/g).length === 20
    }
  ])
}
