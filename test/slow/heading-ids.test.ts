// Our ids beside those of the real engines, for all the headings of the corpus and the sites.
// docs/sites.md explains the exceptions.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {outline} from '../../packages/outline/src/api.ts'
import tidymark from '../../packages/presets/src/format.ts'
import {engines, hasEngines} from '../support/engines.ts'

const trees = [process.env.TIDYMARK_CORPUS, process.env.TIDYMARK_SITES]
const flat = ({children}) => children.flatMap((child) => [child, ...flat(child)])

/** For each page, a page of its headings. */
function headingPages() {
  const files = trees.flatMap((tree) =>
    readdirSync(tree, {recursive: true})
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(tree, name))
  )
  return files
    .map(
      (file) =>
        readFileSync(file, 'utf8')
          .replace(/^ *(```|~~~)[\s\S]*?^ *\1/gm, '')
          .match(/^#{1,6} +\S.*/gm) ?? []
    )
    .map((lines) => lines.filter((line) => !/\{\{|\{%/.test(line)))
    .filter((lines) => lines.length > 0)
}

test.skipIf(!hasEngines || !trees.every(Boolean)).each([
  ['hugo', 'gfm', /\]\(|<|&\w+;| _|\p{M}/u],
  ['mkdocs', 'mkdocs', undefined],
  ['jekyll', 'jekyll', /<\p{Lo}/u],
  ['pandoc', 'pandoc', /<\p{Lo}|\{#\d/u]
])('%s', (engine, flavor, exceptions) => {
  const processor = remark().use(tidymark, {flavor})
  const pages = headingPages()
  const texts = pages.map((lines) => `${lines.join('\n\n')}\n`)
  const differences = engines[engine](texts).flatMap((html, page) => {
    const theirs = Array.from(
      html.matchAll(/<h[1-6]\b[^>]*?(?:\sid="([^"]*)"[^>]*)?>/g),
      ([, id = '']) => id
    )
    const ours = flat(outline(processor.parse(texts[page]))).map(({slug}) => slug)
    return pages[page].flatMap((line, index) =>
      ours[index] === theirs[index] || exceptions?.test(line)
        ? []
        : `${line} ⇒ ${ours[index]} ≠ ${theirs[index]}`
    )
  })
  expect(pages.flat().length).toBeGreaterThan(10_000)
  expect(differences).toEqual([])
})
