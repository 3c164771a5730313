// Our ids beside those of the real engines, for all the headings of the corpus and the sites.
// docs/sites.md explains the exceptions.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {outline} from '../../packages/core/sections/src/api.ts'
import tidymark from '../../packages/tools/remark/src/format.ts'
import {project} from '../support/built-command.ts'
import {engines, hasEngines} from '../support/engines.ts'
import {renderPages, siteEngines, vitepressFolder} from '../support/site-engines.ts'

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

/** The headings whose id is not the engine's. */
function differences(flavor, pages, render, exceptions) {
  const processor = remark().use(tidymark, {flavor})
  const texts = pages.map((lines) => `${lines.join('\n\n')}\n`)
  return render(texts).flatMap((html, page) => {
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
}

const hasTrees = trees.every(Boolean)

test.skipIf(!hasEngines || !hasTrees).each([
  ['hugo', 'gfm', /\]\(|<|&\w+;| _|\p{M}/u],
  ['mkdocs', 'mkdocs', undefined],
  ['jekyll', 'jekyll', /<\p{Lo}/u],
  ['pandoc', 'pandoc', /<\p{Lo}|\{#\d/u]
])('%s', (engine, flavor, exceptions) => {
  const pages = headingPages()
  expect(pages.flat().length).toBeGreaterThan(10_000)
  expect(differences(flavor, pages, engines[engine], exceptions)).toEqual([])
})

/** What real headings seldom have. Each list is a page. */
const rareHeadings = [
  ['a\\-\\-b'],
  ['Array&lt;T&gt; {.c}', 'Q\\&A', 'R&D &amp; more'],
  ['A', 'A', 'A-1', 'A'],
  ['B {#taken}', 'Taken'],
  [
    '!!!',
    '???',
    '1. Café & Co',
    'ÀÉÎ ß İ ǅ ΟΔΟΣ',
    'हिन्दी',
    '日本語、テスト。',
    '한글',
    'x² ½ Ⅳ',
    'a\u00A0b\tc  d'
  ],
  [
    'a -- b --- c...',
    '"a" it\'s',
    'c <<b>>',
    '`a--b...`',
    '--flag',
    'a ---- b',
    'a &amp; b &copy; &#35;',
    'a – b — c'
  ],
  [
    '_a_ **b** ~~c~~',
    'a_b_ __c',
    '[a](https://example.com/b) c',
    '<https://example.com/a>',
    'see https://example.com/b',
    'a ![b](https://example.com/c.png) d',
    'a <b>c</b> d',
    'e <span>f</span>',
    'g <!-- h -->',
    'i<br>j'
  ],
  [
    ':tada: a',
    'b :no_such_emoji:',
    'a::b::c',
    '10:30:45',
    'c :+1:',
    '🎉 d',
    'e ❤️',
    'f :)',
    'g :100:'
  ],
  [
    'a {#b}',
    'c {.d}',
    'e {#f .g}',
    'h { #i }',
    'j {k=l}',
    'GET /users/{id}',
    'm {n}',
    '`o {p}`',
    'q{#r}',
    's {#T}',
    '*u* {#v}',
    'w {#x} ##'
  ]
].map((titles) => titles.map((title) => `## ${title}`))

const renderers = {
  // Its renderer needs no site, and takes the tags that Vue would refuse.
  async vitepress() {
    const entry = join(vitepressFolder(), 'node_modules/vitepress/dist/node/index.js')
    const markdown = await (await import(entry)).createMarkdownRenderer('.')
    return (texts) => texts.map((text) => markdown.render(text))
  },
  hugo: () => (texts) => renderPages('hugo', project(), texts),
  mdbook: () => (texts) => renderPages('mdbook', project(), texts)
}

const exceptionsOf = {
  vitepress: {
    'a word in colons that is no emoji': /:no_such_emoji:/,
    'an emoji inside a word': /::b::/,
    '`{id}` takes the id away': /\{id\}$/
  },
  hugo: {
    'the text of a link ends at its first underscore': /\[[^\]`]*_[^\]]*\]\(/,
    'an address and nothing else': /^## <https:\S+>$/,
    'angle quotes': /<<b>>/,
    'a numeric reference': /&#\d+;/,
    'escaped dashes': /\\-\\-/,
    'closing marks behind an own id': /\} ##$/
  },
  mdbook: {
    'an id that another heading has typed': /^## Taken$/,
    'escaped dashes': /\\-\\-/,
    '`{id}` takes the id away': /\{id\}$/,
    'closing marks behind an own id': /\} ##$/
  }
}

for (const [flavor, {isAvailable}] of Object.entries(siteEngines))
  test.skipIf(!isAvailable)(`the flavor ${flavor}`, async () => {
    const pages = [...rareHeadings, ...(hasTrees ? headingPages() : [])]
    const render = await renderers[flavor]()
    const exceptions = new RegExp(
      Object.values(exceptionsOf[flavor])
        .map(({source}) => source)
        .join('|')
    )
    expect(differences(flavor, pages, render, exceptions)).toEqual([])
  })
