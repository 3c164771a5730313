// Sort the sections of one long document.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch) {
  const contender = (count) => {
    const sections = Array.from(
      {length: count},
      (_, i) => `## Part ${(i * 7919) % count}\n\nSome *text*.\n`
    )
    const path = join(scratch, `sections-${count}.md`)
    writeFileSync(path, `<!-- reorder-sections sort=natural -->\n\n${sections.join('\n')}`)
    return {
      name: `${count.toLocaleString('en')} sections`,
      run: () => timeProcess(process.execPath, [cli, path], scratch),
      didWork: ({output}) => output.endsWith(`## Part ${count - 1}\n\nSome *text*.\n`)
    }
  }
  compare('Sorting sections, with the check of the result', [10_000, 2, 100_000].map(contender))
}
