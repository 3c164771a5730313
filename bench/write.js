// Rewrite a fresh copy of the corpus.
import {cpSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, prettier, timeProcess} from './measure.js'

export default function (scratch, corpus) {
  if (!corpus) return console.log('\nwrite: skipped, because TIDYMARK_CORPUS is not set.')
  const copy = join(scratch, 'write')
  const onCopy = (args) => () => {
    rmSync(copy, {recursive: true, force: true})
    cpSync(corpus, copy, {recursive: true})
    writeFileSync(
      join(copy, 'tidymark.config.json'),
      '{"normalizeBullets": {"adjacent": "separate"}}'
    )
    return timeProcess(process.execPath, args, copy)
  }
  const wrote = ({output}) => /^[1-9][\d,]* of .* changed/m.test(output)
  compare('--write on the corpus', [
    {name: 'tidymark', run: onCopy([cli, '--write', '.']), didWork: wrote},
    {
      name: 'tidymark --parser remark',
      run: onCopy([cli, '--write', '--parser', 'remark', '.']),
      didWork: wrote,
      rounds: 1
    },
    {
      name: 'Prettier',
      run: onCopy([prettier, '--write', '**/*.{md,mdx}']),
      didWork: ({output}) => /\.md \d+ms$/m.test(output),
      rounds: 1
    }
  ])
}
