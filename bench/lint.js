// What the lint rules add to a run.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

export default function (scratch, corpus) {
  if (!corpus) return console.log('\nlint: skipped, because TIDYMARK_CORPUS is not set.')
  const contender = (name, lint) => {
    const config = join(scratch, `lint-${lint}.json`)
    writeFileSync(config, JSON.stringify({lint}))
    return {
      name,
      run: () => timeProcess(process.execPath, [cli, '--check', '--config', config, '.'], corpus),
      didWork: ({output}) =>
        / files would change/.test(output) && output.includes('table-format') === lint
    }
  }
  compare('--check on the corpus', [
    contender('Format only', false),
    contender('With all default rules', true)
  ])
}
