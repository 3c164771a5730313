// The format preset in a remark-parse pipeline, on every fifth file of the corpus, in one process.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import tidymark from '../dist/format.js'
import {compare} from './measure.js'

export default function (_, corpus) {
  if (!corpus) return console.log('\npreset: skipped, because TIDYMARK_CORPUS is not set.')
  const texts = readdirSync(corpus, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .sort()
    .filter((_, index) => index % 5 === 0)
    .map((name) => readFileSync(join(corpus, name), 'utf8'))
  const pipeline = (name, processor) => ({
    name,
    run() {
      const start = performance.now()
      const output = texts.filter((text) => String(processor.processSync(text)) !== text).length
      return {ms: performance.now() - start, output}
    },
    didWork: ({output}) => output > 0
  })
  compare(`${texts.length} files through remark`, [
    pipeline('With the format preset', remark().use(tidymark).freeze()),
    pipeline('With remark-gfm alone', remark().use(remarkGfm).freeze())
  ])
}
