import {tests as examples} from 'commonmark-spec'
import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import tidymark from '../../../tools/remark/src/format.ts'
import tidymarkParse from '../src/plugin.ts'

const page =
  'a: 1\n---\n\n# 山 *b*\n\n* [ ] a ~c~ $d$ $$e$$ :f[g] [^h]\n\n|i|j|\n|-|-:|\n|https://k.com|l|\n\n$$\nm\n$$\n\n::n{o=p}\n\n[^h]: q\n'

/** remark-parse, with a note of each text that it gets. */
function watched(texts) {
  return function () {
    remarkParse.call(this)
    const {parser} = this
    this.parser = (text, file) => {
      texts.push(text)
      return parser(text, file)
    }
  }
}

function withData(key, extension) {
  return function () {
    this.data(key, [extension])
  }
}

test.each([
  ['no extension', [], true],
  ['GFM', [remarkGfm], true],
  ['all four', [remarkGfm, remarkFrontmatter, remarkMath, remarkDirective], true],
  ['the format preset', [tidymark], true],
  ['the format preset and single dollars', [tidymark, remarkMath], true],
  ['an option that satteri lacks', [[remarkGfm, {singleTilde: false}]], false],
  [
    'front matter anywhere',
    [[remarkFrontmatter, {type: 'yaml', marker: '-', anywhere: true}]],
    false
  ],
  ['another marker', [[remarkFrontmatter, {type: 'yaml', marker: '!'}]], false],
  ['MDX', [remarkMdx], false],
  [
    'a disabled construct',
    [withData('micromarkExtensions', {disable: {null: ['htmlFlow']}})],
    false
  ],
  ['a transform', [withData('fromMarkdownExtensions', {transforms: [() => {}]})], false]
])("with %s, the tree is remark-parse's", (_, plugins, isNative) => {
  const texts = []
  const processor = unified().use(watched(texts)).use(tidymarkParse).use(plugins)
  const plain = unified().use(remarkParse).use(plugins)
  for (const text of [page, `---\n${page}`, `+++\na\n+++\n${page}`, `\uFEFF${page}`])
    expect(processor.parse(text)).toEqual(plain.parse(text))
  expect(texts.includes(page)).toBe(!isNative)
})

test('its place among the plugins does not matter', () => {
  const expected = String(remark().use(tidymark).processSync(page))
  for (const place of [0, 1, 2]) {
    const texts = []
    const plugins = [watched(texts), tidymark].toSpliced(place, 0, tidymarkParse)
    expect(String(unified().use(plugins).processSync(page))).toBe(expected)
    expect(texts).not.toContain(page)
  }
})

test('each example of CommonMark gives the same page', () => {
  const [native, plain] = [tidymarkParse, remarkParse].map((parser) =>
    unified().use([parser, remarkRehype, rehypeStringify])
  )
  for (const {markdown} of examples) {
    const text = markdown.replaceAll('→', '\t')
    expect(String(native.processSync(text)), text).toBe(String(plain.processSync(text)))
  }
})

test('a processor for each file, as in remark-cli, repeats only the short sample', () => {
  const parsedBy = (options) => {
    const texts = []
    unified().use(watched(texts)).use(tidymarkParse).use(remarkGfm, options).parse(page)
    return texts
  }
  parsedBy()
  expect(parsedBy()).toHaveLength(1)
  expect(parsedBy()).not.toContain(page)
  expect(parsedBy({singleTilde: false})).toContain(page)
})
