// The editor and the command line are two hosts of one engine.
import {describe, expect, test} from 'vitest'
import {openEditor} from '../../../../test/support/editor.ts'

const fixesAt = async (page, range = page.range) =>
  page.ask('codeAction', {range, context: {diagnostics: [], only: ['quickfix']}})
const resultOf = (page, {edit}) => page.after(edit.changes[page.uri])

const total = '<!-- format-table total=n -->\n\n|a|n|\n|-|-|\n|x|1|\n|y|2|\n'
const fence = '```csv table\na\n1\n```\n'
const stale = '<!-- data-table src=a.csv -->\n\n| a   |\n| --- |\n| old |\n\n<!-- /data-table -->\n'
const mixed = `# Title\n\n* a\n  + b\n\nText\n\n${total}\n> |😀|b|\n> |-|-:|\n> |1|2|3|\n\n#### Deep\n\n${fence}\n${stale}\n[x](#none)\n`
const files = {
  '.git/HEAD': '',
  'a.csv': 'a\nnew\n',
  'tidymark.config.json': {
    lint: {'no-broken-anchor': 'error'},
    overrides: [{files: ['site/**'], flavor: 'mkdocs', alignTables: {style: 'compact'}}]
  },
  'site/a.csv': 'a\n<b>\n'
}

test.each([
  ['a.md', mixed],
  ['windows.md', `\uFEFF${mixed.replaceAll('\n', '\r\n')}`],
  ['site/a.md', `${mixed}\n!!! note\n\n    * c\n`],
  ['a.mdx', '<Note>\n\n* a\n\n|{b}|\n|-|\n\n</Note>\n'],
  ['order.md', '<!-- reorder-sections sort=alpha -->\n\n## B\n\n* b\n\n## A\n\n|a|\n|-|\n']
])('the messages, fixes and formatting of %s are those of the command', async (name, text) => {
  const {open, run} = await openEditor({...files, [name]: text})
  const page = open(name)
  const [{messages}] = JSON.parse((await run('--check', '--format', 'json', name)).stdout)
  const bom = Number(text.startsWith('\uFEFF'))
  const at = (line, column) => ({line: line - 1, character: column - 1 + (line === 1 ? bom : 0)})
  const diagnostics = messages.map((message) => ({
    code: message.ruleId,
    message: message.reason,
    severity: ['error', 'warning', 'info'].indexOf(message.severity) + 1,
    source: 'tidymark',
    range: {start: at(message.line, message.column), end: at(message.endLine, message.endColumn)}
  }))
  await page.diagnostics().toEqual(diagnostics)

  const {stdout} = await run(name)
  expect(stdout).not.toBe(text)
  expect(page.after(await page.ask('formatting'))).toBe(stdout)
  const [all] = await page.ask('codeAction', {context: {only: ['source.fixAll']}})
  expect(resultOf(page, all)).toBe(stdout)

  const withEdits = ({edits}) =>
    edits.reduceRight(
      (result, edit) =>
        result.slice(0, edit.start + bom) + edit.text + result.slice(edit.end + bom),
      text
    )
  const expected = messages.flatMap(({fix, unsafeFix}) => [fix, unsafeFix].filter(Boolean))
  const offered = await fixesAt(page, {start: at(1, 1), end: at(1000, 1)})
  expect(expected.length).toBeGreaterThan(1)
  expect(
    offered
      .filter(({title}) => !title.startsWith('Disable'))
      .map((action) => [action.title, resultOf(page, action)])
  ).toEqual(expected.map((fix) => [fix.title, withEdits(fix)]))
})

describe('only what was asked for changes', () => {
  const [typed, aligned] = ['|b‸|\n|-|\n', '| b   |\n| --- |\n']
  const around = (table) => `* far\n\n${total}\nText\n\n${table}\n${fence}`

  test('by "Tidy this table", and by formatting its range', async () => {
    const page = (await openEditor()).open('a.md', around(typed))
    const [tidy] = await fixesAt(page)
    expect([tidy.title, resultOf(page, tidy)]).toEqual(['Tidy this table', around(aligned)])
    expect(page.after(await page.ask('rangeFormatting'))).toBe(around(aligned))
  })

  test('by formatting a range in a list with two tables', async () => {
    const {open} = await openEditor()
    const indent = (table) => table.replace(/^(?=.)/gm, '  ')
    const list = (marker, first, table) =>
      `${marker} ${first}\n\n${indent(table)}\n${marker} c\n\n  |d|\n  |-|\n`
    const inTable = open('a.md', list('*', 'a', typed))
    expect(inTable.after(await inTable.ask('rangeFormatting'))).toBe(list('*', 'a', aligned))
    const wider = open('a.md', list('*', '‸a', typed))
    expect(wider.after(await wider.ask('rangeFormatting'))).toBe(list('-', 'a', aligned))
  })
})

test('a sort reads numbers as the directive does', async () => {
  const table = (keys, mark = '') =>
    `<!-- format-table ${keys} -->\n\n|n${mark}|\n|-|\n|3.000|\n|9|\n|1.200|\n`
  const {open, run} = await openEditor({'sorted.md': table('locale=de sort=n')})
  const numbers = (text) => text.match(/\d[\d.]*/g)
  const sorted = await open('a.md', table('locale=de', '‸')).run('table.sortAscending')
  expect(numbers(sorted)).toEqual(['9', '1.200', '3.000'])
  expect(numbers((await run('sorted.md')).stdout)).toEqual(numbers(sorted))
})

test('a paste is escaped as data-tables escapes it, in MkDocs too', async () => {
  const data = 'a\tb\n<b>\t*x* {y} $z$ & |\n'
  const {open, run} = await openEditor({
    'tidymark.config.json': {flavor: 'mkdocs', dataTables: {mode: 'replace'}},
    'data.md': `\`\`\`tsv table\n${data}\`\`\`\n`
  })
  const {stdout} = await run('data.md')
  expect(stdout).toContain('| &lt;b>')
  expect(await open('a.md', '‸').run('table.fromData', {text: data})).toBe(stdout)
  const filled = await open('a.md', '|‸|\n|-|\n').run('table.fromData', {text: data})
  expect(filled.replaceAll('‸', '')).toBe(stdout)
})

describe('"Disable here"', () => {
  test.each([
    ['table-format', 'a.md', 'Text\n|a|\n|-|\n'],
    ['table-format', 'a.mdx', 'Text\n|a|\n|-|\n'],
    ['table-format', 'a.md', total],
    ['table-format', 'a.md', '- a\n\n  > |a|\n  > |-|\n'],
    ['bullet-style', 'a.md', '\uFEFF* a\r\n'],
    ['stale-table', 'a.md', stale],
    ['stale-table', 'a.md', fence],
    ['stale-table', 'a.md', `${fence}\n${stale.replace(' src=a.csv', '')}`],
    ['no-skipped-heading', 'a.mdx', '# A\n\n### B\n']
  ])('for %s in %s passes the check, and stops formatting: %j', async (rule, name, text) => {
    const {open, run, write} = await openEditor(files)
    const page = open(name, text)
    const actions = await fixesAt(page, {
      start: {line: 0, character: 0},
      end: {line: 99, character: 0}
    })
    const disabled = resultOf(
      page,
      actions.find(({title}) => title === `Disable ${rule} here`)
    )
    write(name, disabled)
    expect(await run('--check', name), disabled).toMatchObject({status: 0})
    expect((await run(name)).stdout).toBe(disabled)
  })

  test('is not offered in a generated table, where the comment would be overwritten', async () => {
    const page = (await openEditor(files)).open('a.md', stale.replace('| old |', '|old‸|x|'))
    const titles = (await fixesAt(page)).map(({title}) => title)
    expect(titles.filter((title) => /^Disable table-/.test(title))).toEqual([])
  })
})
