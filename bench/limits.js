// Check and write a file that is just under a limit, with a heap of 1 GB.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

const paragraph = `${'Some *words* and a [link](a.md), as documents have them. '.repeat(8)}\n\n* one\n* two\n\n`
const row = `${'|a'.repeat(10)}|\n`
const files = {
  '49 MB of prose with links and lists': () => paragraph.repeat(49e6 / paragraph.length),
  '1,000,000 blocks': () => `* a\n\n${'a\n\n'.repeat(999_000)}`,
  'A table of 4,990,000 cells': () => `${row}${'|-'.repeat(10)}|\n${row.repeat(499_000)}`,
  'A CSV fence of as many': () =>
    `\`\`\`csv table\n${`${'a,'.repeat(9)}a\n`.repeat(499_000)}\`\`\`\n`
}

export default function (scratch) {
  for (const [title, make] of Object.entries(files)) {
    const text = make()
    const mode = (name, pattern) => ({
      name,
      run() {
        writeFileSync(join(scratch, 'large.md'), text)
        return timeProcess(
          process.execPath,
          ['--max-old-space-size=1024', cli, name, 'large.md'],
          scratch
        )
      },
      didWork: ({output}) => pattern.test(output)
    })
    compare(
      title,
      [mode('--check', /^1 of 1 file would change/m), mode('--write', /^1 of 1 file changed/m)],
      3
    )
  }
}
