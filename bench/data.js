// Build one large CSV fence.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch) {
  const contender = (count) => {
    const rows = Array.from(
      {length: count},
      (_, i) =>
        `${i},part_${i % 977},"Doe, J",${(i * 7.31).toFixed(2)},2026-01-${10 + (i % 19)},a|b ${i % 13}`
    )
    const path = join(scratch, `${count}.md`)
    writeFileSync(
      path,
      `\`\`\`csv table\nid,part,owner,price,date,note\n${rows.join('\n')}\n\`\`\`\n`
    )
    return {
      name: `${count.toLocaleString('en')} rows`,
      run: () => timeProcess(process.execPath, [cli, '--build', path], scratch),
      didWork: ({output}) => output.match(/^\|/gm)?.length === count + 2
    }
  }
  compare('--build on a CSV fence of 6 columns', [contender(10_000), contender(100_000)])
}
