// The real engines judge the result. .ci/run installs them, and names the trees and the renderers.
import {cpSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {engines, hasEngines} from '../support/engines.ts'
import {flavorCases} from '../support/flavor-cases.ts'
import {textsOf} from '../support/page.ts'
import {untidyLines} from '../support/untidy.ts'

const {TIDYMARK_CORPUS: corpus, TIDYMARK_SITES: sites} = process.env

/** Run `--write` on a copy of a tree, and check that each page that changed is built as before. */
function tidySamePages(tree, flavor, render) {
  const {folder, read, run} = project()
  cpSync(tree, folder, {recursive: true})
  const {status, stdout, stderr} = run('--write', '--flavor', flavor, '--format', 'json', '.')
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
  const pages = readdirSync(tree, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => ({name, typed: readFileSync(join(tree, name), 'utf8'), text: read(name)}))
  const changed = pages.filter(({typed, text}) => typed !== text)
  const [before, after] = ['typed', 'text'].map((key) => render(changed.map((page) => page[key])))
  expect(changed.length).toBeGreaterThan(0)
  expect(changed.filter((_, i) => before[i] !== after[i]).map(({name}) => name)).toEqual([])
  expect(run('--write', '--flavor', flavor, '.').stdout).toMatch(/^0 of [\d,]+ files changed/m)
  return {pages, report: JSON.parse(stdout)}
}

describe.skipIf(!hasEngines)('the real engines', () => {
  test.each(Object.entries(flavorCases))(
    '%s builds the same page from each case',
    (flavor, cases) => {
      const pages = (index) => engines[flavor](cases.map((texts) => texts[index] ?? texts[0]))
      expect(pages(1)).toEqual(pages(0))
    }
  )

  test.each(Object.entries(flavorCases))(
    '%s needs each case to stay that does',
    (flavor, cases) => {
      const kept = cases.filter(([, output]) => !output).map(([input]) => input)
      const {read, run} = project(Object.fromEntries(kept.map((text, i) => [`${i}.md`, text])))
      run('--write', '.')
      const asGfm = kept.map((_, index) => read(`${index}.md`))
      const [before, after] = [kept, asGfm].map((texts) => engines[flavor](texts))
      expect(kept.filter((text, i) => text !== asGfm[i] && before[i] === after[i])).toEqual([])
    }
  )

  test.skipIf(!sites).each([
    ['pydantic', 'mkdocs', 'mkdocs'],
    ['just-the-docs', 'jekyll', 'jekyll'],
    ['hugo-docs', 'gfm', 'hugo'],
    ['terraform-eks', 'gfm', 'github']
  ])('each page of %s is the same, and tidy', (site, flavor, engine) => {
    const {pages, report} = tidySamePages(join(sites, site), flavor, engines[engine])
    // Hugo shows some tables that GitHub does not. And a huge one is compact on purpose.
    const explained = report.flatMap(({path, messages}) =>
      messages
        .filter(({ruleId}) => ruleId === 'no-broken-table' || ruleId === 'table-too-large')
        .map(({line}) => `${path}:${line + 1}`)
    )
    const untidy = untidyLines(pages, engines[engine])
    expect(untidy.filter((place) => !explained.includes(place))).toEqual([])
  })

  test.each(['mkdocs', 'jekyll', 'pandoc'])('%s shows the text of data as text', (flavor) => {
    const values =
      String.raw`<b>a</b> <script> &amp; *a* _a_ [a](b) a{:.b} a{.b} 2^a^ ~a~ ~~a~~ $a$ a|b a\*b {%a%} {{a}}`.split(
        ' '
      )
    const {read, run} = project({
      'a.json': values.map((value) => ({value, other: 'x'})),
      'a.md': '<!-- data-table src=a.json -->\n<!-- /data-table -->\n'
    })
    run('--write', '--flavor', flavor, 'a.md')
    const [html] = engines[flavor]([read('a.md')])
    expect(textsOf(html, 'td')).toEqual(values.flatMap((value) => [value, 'x']))
    expect(run('--check', '--flavor', flavor, 'a.md').status).toBe(0)
  })

  test('what is untidy is found', () => {
    const text = '* a\n\n|a|b|\n|-|-|\n\n```\n* b\n```\n'
    expect(untidyLines([{name: 'a', text}], engines.mkdocs)).toEqual(['a:1', 'a:4'])
  })

  test.skipIf(!corpus).each(['mkdocs', 'jekyll', 'pandoc'])(
    'each page of the corpus is the same with %s',
    (flavor) => void tidySamePages(corpus, flavor, engines[flavor])
  )
})
