// From one file to the whole corpus, beside oxfmt under the same Node.
import {join} from 'node:path'
import {copyPages} from './copy-pages.js'
import {cli, compare, oxfmt, timeProcess} from './measure.js'

export default function (scratch, corpus) {
  if (!corpus) return console.log('\nsizes: skipped, because TIDYMARK_CORPUS is not set.')
  for (const wanted of [1, 20, 200, undefined]) {
    const folder = join(scratch, `size-${wanted}`)
    const count = copyPages(corpus, folder, wanted)
    const tool = (name, script, pattern) => {
      const run = () => timeProcess(process.execPath, [script, '--check', '.'], folder)
      // The first run makes the code cache.
      run()
      return {name, run, didWork: ({output}) => pattern.test(output)}
    }
    compare(
      `--check on ${count} of the files`,
      [
        tool('tidymark', cli, new RegExp(` of ${count.toLocaleString('en')} files? would change`)),
        tool('oxfmt', oxfmt, new RegExp(` on ${count} files`))
      ],
      wanted ? 21 : 9
    )
  }
}
