// A page is parsed once for all who take a table from it, and only the blocks around a table are formatted.
import {writeFileSync} from 'node:fs'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {describe, expect, test, vi} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {dice} from '../../../../test/support/dice.ts'
import {openEditor} from '../../../../test/support/editor.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {openProject} from '../../../tools/api/src/functions.ts'
import remarkDataTables from '../src/index.ts'

const cutting = vi.hoisted(() => ({isOff: false}))
vi.mock('../src/cut-page.ts', async (original) => {
  const {cutAround} = await original()
  return {
    cutAround(span, page, typed) {
      const last = page.document.tree.children.length - 1
      const whole = {first: 0, last, line: 1, start: 0, end: typed.text.length}
      return cutting.isOff ? whole : cutAround(span, page, typed)
    }
  }
})

const config = 'tidymark.config.json'
const region = (keys, body = '') => `<!-- data-table ${keys} -->\n${body}<!-- /data-table -->\n`
const taking = (keys) => region(`src=z.md format=markdown ${keys}`)
const table = (...values) => `| n |\n| - |\n${values.map((value) => `| ${value} |\n`).join('')}`
const cellsOf = (text) => Array.from(text.matchAll(/^\| +(\w+) +\|$/gm), ([, cell]) => cell)

function randomPage({below, pick, word}) {
  const cell = () => pick([word(), word(), '[a][One]', '[two]', 'x[^note]', '$a$', '*b*', 'a | b'])
  const typed = () => `| k | n |\n|-|-|\n| ${cell()} | ${below(9)} |\n| ${word()} | ${below(9)} |`
  const directive = () =>
    `<!-- format-table ${pick(['sort=-n', 'total=n', 'compute="m:n * 2"', 'sort=k', 'total=x'])} -->`
  const prefixed = (first, later) => first + block().replaceAll('\n', `\n${later}`)
  const block = () =>
    pick([
      typed,
      typed,
      directive,
      () => `${directive()}\n\n${typed()}`,
      () => `${directive()}\n\n${typed()}${pick(['\n{: .wide}', '\n:::', '\n> a'])}`,
      () => `\`\`\`csv table\nk,n\n${word()},1\n${word()},2\n\`\`\``,
      () => region(`src=${pick(['d', 'd', 'empty'])}.csv`, pick(['', `\n${typed()}\n\n`])).trim(),
      () => `${pick(['##', '###'])} ${pick(['A', 'B', 'C', word()])}`,
      () => pick(['[one]: one.md', '[ONE]: other.md "t"', '[two]: <a b>', '[^note]: See [two].']),
      () => pick([word(), '---', '* a\n* b', '    code', '```\n| a |\n|-|\n```', '$$\n+ a\n$$']),
      () => `<!-- ${pick(['tidymark-ignore', 'tidymark-ignore-start', 'tidymark-ignore-end'])} -->`,
      () => pick(['<div>', '</div>', '::: tip', ':::', '{% raw %}', '{% endraw %}']),
      () => prefixed('> ', '> '),
      () => prefixed('- a\n\n  ', '  '),
      () => prefixed('  ', '  '),
      () => prefixed('!!! note\n\n    ', '    ')
    ])()
  const start = pick([
    '',
    '',
    '\n',
    '---\na: 1\n---\n',
    '<!-- reorder-sections sort=natural -->\n\n'
  ])
  const text = start + Array.from({length: 14}, block).join('\n\n') + pick(['\n', '', '\n\n'])
  return below(5) === 0 ? text.replaceAll('\n', '\r\n') : text
}

test('the blocks around a table give what the whole page gives', {timeout: 600_000}, async () => {
  const {seed, numRuns} = runs(75)
  const keys = [1, 2, 3, 4, 5, 6].map((index) => `index=${index}`).concat('section=A', 'section=B')
  let tables = 0
  for (let run = 0; run < numRuns; run++) {
    const random = dice(seed * 10_000 + run)
    const page = randomPage(random)
    const {folder} = project({
      [config]: {flavor: random.pick(['gfm', 'gfm', 'mkdocs', 'jekyll', 'pandoc', 'vitepress'])},
      'd.csv': 'k,n\nx,1\ny,2\n',
      'empty.csv': '',
      'z.md': page,
      'a.md': keys.map(taking).join('\n')
    })
    const take = (isOff) => {
      cutting.isOff = isOff
      return runFile(folder, 'a.md', 'print')
    }
    const whole = await take(true)
    expect(await take(false), page).toEqual(whole)
    tables += whole.output.match(/^\| k /gm)?.length ?? 0
  }
  expect(tables).toBeGreaterThan(numRuns * 2)
})

test('a `format-table` above a fence without a table yet is not for the next table', async () => {
  const {run} = project({
    [config]: {},
    'z.md': `<!-- format-table sort=-n -->\n\n\`\`\`csv table\nn\na\nb\n\`\`\`\n\n${table('c', 'd')}`,
    'a.md': `${taking('index=1')}\n${taking('index=2')}`
  })
  expect(cellsOf((await run('a.md')).stdout)).toEqual(['n', 'b', 'a', 'n', 'c', 'd'])
})

test('a fault in a formatted table has the line that it has in its page', async () => {
  const {run} = project({
    [config]: {},
    'z.md': `[a]: b\n\n${table('x')}\nText.\n\n|n|\n|-|\n|[a]|\n|1|2|\n`,
    'a.md': taking('index=2')
  })
  const {stdout, stderr} = await run('--check', 'a.md')
  expect(stdout + stderr).toContain('In z.md, line 12: Unexpected 2 cells')
})

describe('a host that lives long', () => {
  const files = {
    [config]: {},
    'd.csv': 'n\na\n',
    'z.md': `${region('src=d.csv')}\n${table('b', 'c')}`,
    'a.md': taking('index=1')
  }
  const hosts = {
    async api({folder, read}) {
      const opened = await openProject(folder)
      return async () => {
        await (await opened.format('a.md')).write()
        return read('a.md')
      }
    },
    remark({path, read}) {
      const processor = remark().use(remarkGfm).use(remarkDataTables)
      return () => String(processor.processSync({path: path('a.md'), value: read('a.md')}))
    }
  }

  test.each(Object.keys(hosts))('%s sees each change behind a page that it knows', async (name) => {
    const own = project(files)
    const format = await hosts[name](own)
    const after = async (file, text) => {
      writeFileSync(own.path(file), text)
      return cellsOf(await format())
    }
    expect(cellsOf(await format())).toEqual(['n', 'a'])
    expect(await after('d.csv', 'n\nx\n')).toEqual(['n', 'x'])
    expect(await after('d.csv', '')).toEqual(['n', 'b', 'c'])
    expect(await after('z.md', files['z.md'].replace('| b |', '| y |'))).toEqual(['n', 'y', 'c'])
    expect(await after('d.csv', 'n\nz\n')).toEqual(['n', 'z'])
  })

  test('each taker of a page lists the data behind it for a watcher', () => {
    const {path} = project(files)
    const processor = remark().use(remarkGfm).use(remarkDataTables)
    for (const [name, index] of Object.entries({'a.md': 1, 'b.md': 1, 'c.md': 2})) {
      const file = processor.processSync({path: path(name), value: taking(`index=${index}`)})
      expect(file.data.tidymark.dependencies).toEqual([path('z.md'), path('d.csv')])
    }
  })

  test('the editor sees a new config for a page that it knows', async () => {
    const {run, open, path} = await openEditor({
      ...files,
      'z.md': '```csv table\nn\na\nb\n```\n'
    })
    await run('--write', 'a.md')
    const page = open('a.md')
    await page.rules().toEqual([])
    const overrides = [{files: 'z.md', dataTables: {sort: '-n'}}]
    writeFileSync(path(config), JSON.stringify({overrides}))
    open('b.md', 'Text.\n')
    await page.rules().toEqual(['stale-table'])
  })
})
