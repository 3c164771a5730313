// The format preset in a remark pipeline, on one long table and on every fifth file of the corpus, in one process.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import tidymark from '../dist/format.js'
import tidymarkParse from '../dist/parse.js'
import {compare} from './measure.js'

export default function (_, corpus) {
  const native = remark().use(tidymarkParse).use(tidymark).freeze()
  const plain = remark().use(tidymark).freeze()
  const race = (title, texts, others = []) => {
    const format = (processor) => texts.map((text) => String(processor.processSync(text))).join()
    const expected = format(plain)
    // That has warmed the one pipeline up, so the other gets the same.
    format(native)
    const pipeline = (name, processor, isSame = true) => ({
      name,
      run() {
        const start = performance.now()
        const output = format(processor)
        return {output, ms: performance.now() - start}
      },
      didWork: ({output}) => output !== texts.join() && (output === expected) === isSame
    })
    compare(
      title,
      [
        pipeline('The format preset, with tidymark/parse', native),
        pipeline('The format preset', plain),
        ...others.map(([name, processor]) => pipeline(name, processor, false))
      ],
      3
    )
  }

  const rows = Array.from(
    {length: 3000},
    (_, i) => `|${i}|part ${i % 977}|\`code\`|**${i % 13}**|some words|${i * 7}|\n`
  )
  race('3,000 rows through remark', [`|a|b|c|d|e|f|\n${'|-'.repeat(6)}|\n${rows.join('')}`])
  if (!corpus)
    return console.log('\npreset: the files are skipped, because TIDYMARK_CORPUS is not set.')
  const texts = readdirSync(corpus, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .sort()
    .filter((_, index) => index % 5 === 0)
    .map((name) => readFileSync(join(corpus, name), 'utf8'))
  race(`${texts.length} files through remark`, texts, [
    ['remark-gfm alone', remark().use(remarkGfm).freeze()]
  ])
}
