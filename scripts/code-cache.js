import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

const sample =
  '---\ntitle: A\n---\n\n### B\n\n* c\n  1. d\n\n<!-- e -->\n\n> |f|山|\n> |-|-:|\n> |`g`|\n\n```js\n```\n'

/** Run the built command once on a sample, and have it save what V8 compiled. */
export function writeCodeCache(cli) {
  const cwd = mkdtempSync(join(tmpdir(), 'tidymark-build-'))
  try {
    writeFileSync(join(cwd, 'a.md'), sample)
    // With a JavaScript config the main thread does all the work.
    writeFileSync(join(cwd, 'tidymark.config.mjs'), 'export default {}')
    const env = {...process.env, TIDYMARK_WRITE_CODE_CACHE: '1'}
    execFileSync(process.execPath, [cli, '--write', '.'], {cwd, env})
  } finally {
    rmSync(cwd, {recursive: true})
  }
}
