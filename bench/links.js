// What the two link rules add to a check of the corpus.
import {cpSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {cli, compare, timeProcess} from './measure.js'

export default async function (scratch, corpus) {
  if (!corpus) return console.log('\nlinks: skipped, because TIDYMARK_CORPUS is not set.')
  const folder = join(scratch, 'links')
  cpSync(corpus, folder, {recursive: true})
  const contender = (name, lint, pattern) => {
    const config = join(folder, `${Object.keys(lint).length}.json`)
    writeFileSync(config, JSON.stringify({lint}))
    const run = () =>
      timeProcess(process.execPath, [cli, '--check', '--config', config, '.'], folder)
    run()
    return {name, run, didWork: ({output}) => pattern.test(output)}
  }
  const contenders = [
    contender('Without the link rules', {}, /files would change/),
    contender(
      'With both',
      {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'},
      /no-broken-anchor[\s\S]*no-missing-file/
    )
  ]
  // The listing of a folder that has just changed is not kept.
  await setTimeout(2000)
  compare('--check on the corpus', contenders, 9)
}
