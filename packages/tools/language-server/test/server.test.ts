import {once} from 'node:events'
import {existsSync} from 'node:fs'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {openEditor} from '../../../../test/support/editor.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {editsBetween} from '../src/text-edits.ts'

const range = (line, from, endLine, to) => ({
  start: {line, character: from},
  end: {line: endLine, character: to}
})
const region =
  '<!-- data-table src=a.csv -->\n\n| a   |\n| --- |\n| x   |\n\n<!-- /data-table -->\n'

describe('diagnostics', () => {
  test('have ranges and rule names, with a BOM, CRLF and emoji', async () => {
    const {open} = await openEditor()
    await open('a.md', '\uFEFF* 😀\r\n\r\n| a   |\r\n| --- |\r\n| 😀 | 2 |\r\n')
      .diagnostics()
      .toMatchObject([
        {code: 'bullet-style', severity: 2, source: 'tidymark', range: range(0, 1, 0, 5)},
        {code: 'table-column-count', range: range(4, 5, 4, 10)}
      ])
    await open('a.md', '- a\n').rules().toEqual([])
  })

  test('follow the config and the baseline on disk', async () => {
    const {open, write} = await openEditor()
    const page = open('a.md', '* a\n\n# A\n\n### B\n')
    await page.rules().toEqual(['bullet-style', 'no-skipped-heading'])
    write('tidymark.config.json', {normalizeBullets: {bullet: '*'}})
    await page.rules().toEqual(['no-skipped-heading'])
    write('tidymark.baseline.json', {version: 1, files: {'a.md': {'no-skipped-heading': 1}}})
    await page.rules().toEqual([])
  })

  test('follow a data file and a linked file, and unsaved text wins', async () => {
    const {open, write} = await openEditor({
      'a.csv': 'a\nx',
      'b.md': '# B',
      'tidymark.config.json': {lint: {'no-broken-anchor': 'warn'}}
    })
    const page = open('a.md', `${region}\n[b](b.md#b)\n`)
    await page.rules().toEqual([])
    write('a.csv', 'a\ny')
    await page.rules().toEqual(['stale-table'])
    open('a.csv', 'a\nx')
    open('b.md', '# C')
    await page.rules().toEqual(['no-broken-anchor'])
  })

  test('no bad input ends the server', async () => {
    const {open, connection, child} = await openEditor(
      {
        'bad/tidymark.config.json': '{"bullet": 1}',
        'late/tidymark.config.mjs': `export default {plugins: [() => () => {
          setTimeout(() => { throw new Error('Too late') })
        }]}`
      },
      {trusted: true}
    )
    const logged = []
    connection.onNotification('window/logMessage', ({message}) => logged.push(message))
    open('late/a.md', '* a\n')
    await expect.poll(() => logged, {timeout: 20_000}).toContain('Too late')
    const bad = open('bad/a.md', '* a\n')
    await bad
      .diagnostics()
      .toMatchObject([{code: 'failed', message: expect.stringContaining('tidymark.config.json')}])
    const broken = open('a.mdx', '<a\n')
    await broken.rules().toEqual(['invalid-mdx'])
    expect([
      await bad.ask('formatting'),
      await broken.ask('formatting'),
      await broken.ask('documentSymbol')
    ]).toEqual([null, null, null])
    await open('deep.md', '>'.repeat(5000)).rules().toEqual(['too-deep'])
    await open('untitled:Untitled-1', '* a\n').rules().toEqual(['bullet-style'])
    await connection.sendRequest('shutdown')
    connection.sendNotification('exit')
    expect(await once(child, 'exit')).toEqual([0, null])
  })

  test.each([
    ['tidymark.config.mjs', "import './code.mjs'; export default {}"],
    ['tidymark.config.json', {plugins: ['./code.mjs']}]
  ])('the code of %s runs only in a trusted workspace', async (name, config) => {
    const code =
      "import fs from 'node:fs'; fs.writeFileSync('ran', ''); console.log('noise'); export default () => {}"
    for (const trusted of [false, true]) {
      const {open, path, told} = await openEditor({[name]: config, 'code.mjs': code}, {trusted})
      for (const page of ['a.md', 'b.mdx'])
        await open(page, '* a\n').rules().toEqual(['bullet-style'])
      expect([existsSync(path('ran')), told.length]).toEqual([trusted, Number(!trusted)])
    }
  })
})

describe('formatting', () => {
  const text =
    '\uFEFF* 😀\r\n\r\n> |a|b‸|\r\n> |-|-|\r\n> |long|2|\r\n\r\n```csv table\r\nc\r\n```\r\n'
  const aligned = text.replace(
    /> \|a[^`]*2\|/,
    '> | a    | b   |\r\n> | ---- | --- |\r\n> | long | 2   |'
  )

  test("gives the command's result, and leaves the text of cells alone", async () => {
    const {open, run, write} = await openEditor()
    const page = open('a.md', text)
    write('a.md', text.replace('‸', ''))
    const edits = await page.ask('formatting')
    expect(page.after(edits)).toBe((await run('a.md')).stdout)
    const inRow = edits.filter(({range: {start}}) => start.line === 4)
    expect(inRow.map(({newText}) => newText)).toEqual([' ', ' ', ' ', '   '])
  })

  test('of a range, and on a pipe, is for that table alone', async () => {
    const {open} = await openEditor()
    const page = open('a.md', text)
    expect(page.after(await page.ask('rangeFormatting'))).toBe(aligned)
    expect(page.after(await page.ask('onTypeFormatting', {ch: '|'}))).toBe(aligned)
    expect(await open('b.md', '* a\n\n| b‸   |\n| --- |\n').ask('rangeFormatting')).toEqual([])
  })

  test('the edits between any two texts lead from one to the other', () => {
    const texts = fc
      .array(fc.constantFrom('a', '|', ' ', '-', '\n', '\r\n', '\r', '😀', '😁'))
      .map((parts) => parts.join(''))
    const property = fc.property(texts, texts, (before, after) => {
      const buffer = TextDocument.create('', '', 0, before)
      expect(TextDocument.applyEdits(buffer, editsBetween(buffer, after))).toBe(after)
    })
    fc.assert(property, runs(2000))
  })
})

test('code actions: safe and unsafe fixes, disabling, and fixing all', async () => {
  const {open} = await openEditor()
  const results = async (marked, only) => {
    const page = open('a.md', marked)
    const actions = await page.ask('codeAction', {context: {diagnostics: [], only}})
    return actions.map(({edit}) => page.after(edit.changes[page.uri]))
  }
  expect(await results('* a‸\n\ntext\n\n* b\n', ['quickfix'])).toEqual([
    '- a\n\ntext\n\n* b\n',
    '<!-- tidymark-ignore -->\n\n* a\n\ntext\n\n* b\n'
  ])
  const [raised, disabled] = await results('\uFEFF# A\n\n### B‸\n', ['quickfix'])
  expect(raised).toBe('\uFEFF# A\n\n## B\n')
  await open('a.md', disabled).rules().toEqual([])
  expect(await results('* a\n\ntext\n\n* b\n', ['source.fixAll'])).toEqual(['- a\n\ntext\n\n- b\n'])

  const titles = async (marked) =>
    (await open('a.md', marked).ask('codeAction', {context: {only: ['refactor']}})).map(
      ({title}) => title
    )
  expect(await titles('|a‸|\n|-|\n')).toContain('Sort by this column')
  expect(await titles('‸a;b\n1;2‸\n')).toEqual(['Make a table of this data'])
  expect(await titles('‸One, two\nand three‸\n')).toEqual([])
  expect(await titles('# A‸\n\n# B\n')).toEqual(['Move this section down'])
})

test('sections: symbols, moves, and a rename in all files', async () => {
  const {open, uriOf, applied} = await openEditor({
    '.git/HEAD': '',
    'a.md': '',
    'b.md': '[x](a.md#use)\n',
    'c.md': ''
  })
  const text = '# T\n\n## Set up\n\n## U‸se\n\n[x](#use)\n'
  const page = open('a.md', text)
  expect(await page.ask('documentSymbol')).toMatchObject([
    {name: 'T', children: [{name: 'Set up'}, {name: 'Use', range: range(4, 0, 6, 9)}]}
  ])
  expect(await page.ask('prepareRename')).toEqual(range(4, 3, 4, 6))
  open('c.md', 'Unsaved [x](a.md#use)')
  const {changes} = await page.ask('rename', {newName: 'Run it'})
  expect(page.after(changes[page.uri])).toBe('# T\n\n## Set up\n\n## Run it\n\n[x](#run-it)\n')
  expect(applied('[x](a.md#use)\n', changes[uriOf('b.md')])).toBe('[x](a.md#run-it)\n')
  expect(applied('Unsaved [x](a.md#use)', changes[uriOf('c.md')])).toBe('Unsaved [x](a.md#run-it)')
  expect(await page.run('section.moveUp')).toBe('# T\n\n## Use\n\n[x](#use)\n\n## Set up\n')
})

test('completion and hover', async () => {
  const {open} = await openEditor({
    '.git/HEAD': '',
    'data/a.csv': 'part,Unit price\n',
    'data/b.png': '',
    'b.md': '# Set up\n'
  })
  const offers = async (marked) =>
    (await open('a.md', marked).ask('completion')).map(({textEdit}) => textEdit.newText)
  expect(await offers('<!-- re‸')).toContain('reorder-sections')
  expect(await offers('<!-- so‸')).toContain('sort-list')
  expect(await offers('<!-- sort-list ‸ -->')).toContain('sort=')
  for (const place of ['<!-- data-table ‸ -->', '```csv table ‸\na\n```'])
    expect(await offers(place), place).toEqual(
      expect.arrayContaining(['compute=', 'template=', 'expect='])
    )
  expect(await offers('<!-- reorder-sections sort=alpha ‸ -->')).toEqual([
    'order=',
    'locale=',
    'skipEmoji',
    'deep'
  ])
  expect(await offers('<!-- format-table style=‸ -->')).toEqual([
    'aligned',
    'compact',
    'tight',
    'consistent'
  ])
  expect(await offers('<!-- format-table sort=-‸ -->\n\n|x|y|\n|-|-|\n')).toEqual(['x', 'y'])
  expect(await offers('<!-- data-table src=data/a.csv\n  sort=‸ -->')).toEqual([
    'part',
    '"Unit price"'
  ])
  expect(await offers('```json table columns="a, ‸"\n[{"a": 1, "b c": 2}]\n```')).toEqual([
    'a',
    'b c'
  ])
  expect(await offers('```csv table skip=1 sort=‸\nTitle,Year\nx,y\n1,2\n```')).toEqual(['x', 'y'])
  expect(await offers('<!-- data-table src=data/‸ -->')).toEqual(['a.csv'])
  expect(await offers('<!-- data-table src=../‸ -->')).toEqual([])
  expect(await offers('# A\n\n<!-- move-section under=‸ -->\n\n# B')).toEqual(['A', 'B'])
  expect(await offers('# Über\n\n[a](#‸)')).toEqual(['über'])
  expect(await offers('[a](b.md#s‸)')).toEqual(['set-up'])
  expect(await offers('<!-- a --> Text ‸')).toEqual([])
  expect(
    (await open('a.md', '```csv table total-la‸bel=All\n```').ask('hover')).contents.value
  ).toMatch(/row of totals[\s\S]*`Total`/)
})
