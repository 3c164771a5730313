import {describe, expect, test} from 'vitest'
import {openTable, replaceTable} from '../src/worker/document-tables.ts'
import {importSheet} from '../src/worker/import-sheet.ts'
import {pasteCells, renderSheet, sortSheet, transposeSheet} from '../src/worker/sheets.ts'
import {editSection, tidy} from '../src/worker/tidy.ts'

const sheetOf = (text, more = {}) => {
  const rows = text.split(' / ').map((row) => row.split(';'))
  return {rows, align: rows[0].map(() => null), isMarkdown: false, ...more}
}
const shown = ({rows}) =>
  rows.map((row) => row.map((cell) => cell.text ?? cell).join(';')).join(' / ')

describe('a paste', () => {
  test.each([
    ['10\r\n\r\n30\r\n', 'a;b / 10;2 / ;4 / 30;6'],
    ['x\t\t\n', 'a;b; / x;; / 3;4; / 5;6;'],
    ['\t\n\t\n', 'a;b / ; / ; / 5;6'],
    ['"Dune" (1965)\t"Best"\n', 'a;b / "Dune" (1965);"Best" / 3;4 / 5;6'],
    ['"two\n""lines"""\tOakes, Ada', 'a;b / two\n"lines";Oakes, Ada / 3;4 / 5;6'],
    ['Part\tSize\nbolt\t"\nnut\t"\n', 'a;b / Part;Size / bolt;" / nut;"'],
    ['"\t"\n"x\ny"\t5"\n', 'a;b / ";" / x\ny;5" / 5;6'],
    ['"\nx"\ty\n', 'a;b / \nx;y / 3;4 / 5;6']
  ])('of %j is cells', (pasted, expected) => {
    expect(
      shown(pasteCells(sheetOf('a;b / 1;2 / 3;4 / 5;6'), {row: 1, column: 0}, pasted).sheet)
    ).toBe(expected)
  })

  test('is text in a sheet of Markdown, and goes in above a total that is out of date', () => {
    const sheet = sheetOf('a;n / x;1 / **Total**;9', {isMarkdown: true})
    expect(shown(pasteCells(sheet, {row: 1, column: 0}, '*y*\t2\nz\t3\n').sheet)).toBe(
      'a;n / \\*y\\*;2 / z;3 / **Total**;9'
    )
  })
})

test('a paste fills a total that it ends on, and names a row that it adds above one', () => {
  const pasted = (column, text) => {
    const {sheet, note} = pasteCells(sheetOf('k;n / a;1 / b;2 / Total;3'), {row: 1, column}, text)
    return [shown(sheet), note]
  }
  expect(pasted(1, '10\n20\n30\n')).toEqual(['k;n / a;10 / b;20 / Total;30', undefined])
  expect(pasted(0, 'x\t4\ny\t5\nTotal\t9')).toEqual(['k;n / x;4 / y;5 / Total;9', undefined])
  expect(pasted(0, 'x\t4\ny\t5\nz\t6')).toEqual([
    'k;n / x;4 / y;5 / z;6 / Total;3',
    'Added 1 row above the total. Nothing was pasted into the total.'
  ])
})

test('an import of HTML says that links are left out, and keeps them with `markdown`', async () => {
  const html = '<table><tr><th>a<th>b<tr><td><a href="/u">l</a><td>*x*|</table>'
  const plain = await importSheet(html, '', {})
  expect(plain.notes).toEqual([expect.stringContaining('Links, code and emphasis')])
  expect(plain.alternatives).toEqual([{key: 'markdown', value: 'true'}])
  const {sheet, notes} = await importSheet(html, '', {markdown: 'true'})
  expect((await renderSheet(sheet, 'compact', true)).text).toContain('| [l](/u) | \\*x\\*\\| |')
  expect(notes).toEqual([])
})

describe('a table of the document', () => {
  const tight = {alignTables: {style: 'tight'}}
  /** Opens a table, types in its first cell under the header, and gives the function that puts it back. */
  async function edit(text, typed, {index = 0, isMdx = false, options = tight} = {}) {
    const {sheet, origin, mark} = await openTable({text, isMdx}, options, index)
    const edited = {...sheet, rows: sheet.rows.with(1, sheet.rows[1].with(0, typed))}
    const putBack = (now = {}, from = origin) =>
      replaceTable({text, isMdx, mark, ...now}, options, from, edited)
    return {putBack, mark}
  }
  const table = (cell) => `|a|\n|---|\n|${cell}|\n`

  test('goes back in the style of the options, or of its directive', async () => {
    const {putBack} = await edit('| a |\n| - |\n| 1 |\n', 'x')
    expect((await putBack()).text).toBe(table('x'))
    const directive = '<!-- format-table style=compact -->\n\n'
    expect((await (await edit(directive + table(1), 'x')).putBack()).text).toBe(
      `${directive}| a |\n| --- |\n| x |\n`
    )
  })

  test('is told from its twin after a move, and is not guessed without its mark', async () => {
    const text = `# A\n\n${table(1)}\n# B\n\n${table(1)}`
    const {putBack, mark} = await edit(text, 'x', {index: 1})
    const moved = await editSection({text, isMdx: false, mark}, {}, 'b', {to: 'up'})
    expect((await putBack({text: moved.text, mark: moved.mark})).text).toBe(
      `# B\n\n${table('x')}\n# A\n\n${table(1)}`
    )
    await expect(putBack({mark: undefined})).rejects.toThrow('unclear which')
    await expect(putBack({text: `# A\n\n${table(1)}`, mark: undefined})).rejects.toThrow(
      'unclear which'
    )
  })

  test('goes back again after an Undo', async () => {
    const {putBack} = await edit(table(1), 'x')
    const {origin} = await putBack()
    expect((await putBack({}, origin)).text).toBe(table('x'))
  })

  test('goes back without its mark, if it never had a twin', async () => {
    const {putBack} = await edit(table(1), 'x')
    const {origin} = await putBack()
    expect((await putBack({mark: undefined}, origin)).text).toBe(table('x'))
  })

  test('keeps its untouched cells without "Markdown in cells"', async () => {
    const input = {text: '|a|b|\n|---|---|\n|[l](u) \\||*x*|\n', isMdx: false}
    const {sheet, origin} = await openTable(input, tight, 0)
    const rows = sheet.rows.with(1, sheet.rows[1].with(1, '*y*'))
    const plain = {...sheet, rows, isMarkdown: false}
    expect((await replaceTable(input, tight, origin, plain)).text).toBe(
      input.text.replace('*x*', '\\*y\\*')
    )
    expect((await renderSheet(plain, 'compact', true)).text).toContain('| [l](u) \\| | \\*y\\* |')
  })

  test('is refused if it is generated, or would break the page', async () => {
    const region = `\`\`\`csv table\na\n1\n\`\`\`\n\n<!-- data-table -->\n\n${table(1)}\n<!-- /data-table -->\n`
    await expect(edit(region, 'x')).rejects.toThrow('Edit that data')
    for (const typed of ['<b>', '{a'])
      await expect((await edit(table(1), typed, {isMdx: true})).putBack()).rejects.toThrow(
        'nothing is changed'
      )
  })

  test('is sorted as its directive would sort it', async () => {
    const text = '<!-- format-table locale=de -->\n\n|n|\n|-|\n|3.000|\n|9|\n|1.200|\n'
    const {sheet} = await openTable({text, isMdx: false}, {}, 0)
    expect(shown(sortSheet(sheet, 0, false))).toBe('n / 9 / 1.200 / 3.000')
  })

  test('is sorted by its `types`, also after a column that they name has been renamed', async () => {
    const text = '<!-- format-table types="n:text, m:text" -->\n\n|n|m|\n|-|-|\n|-2|b|\n|-1|a|\n'
    const {sheet} = await openTable({text, isMdx: false}, {}, 0)
    const renamed = {...sheet, rows: sheet.rows.with(0, ['n', 'other'])}
    expect(shown(sortSheet(renamed, 0, false))).toBe('n;other / -1;a / -2;b')
  })
})

test('an import offers the rows of TOML, and takes the keys that its notes name', async () => {
  const toml = '[[rows]]\na = "x"\n\n[[rows]]\na = "y"\n'
  expect((await importSheet(toml, '', {})).alternatives).toEqual([{key: 'path', value: 'rows'}])
  expect(shown((await importSheet(toml, '', {path: 'rows'})).sheet)).toBe('a / x / y')
  const bytes = Uint8Array.of(0x74, 10, 0x61, 10, 0x93, 0xfa)
  expect(shown((await importSheet(bytes, 'a.csv', {encoding: 'shift_jis', skip: '1'})).sheet)).toBe(
    'a / 日'
  )
  await expect(importSheet('a', '', {skip: 'x'})).rejects.toThrow('`skip`')
})

test('an import of Markdown takes the table that `index` names, with its markup and alignment', async () => {
  const text = '|a|\n|-|\n|1|\n\n|b|c|\n|-|-:|\n|*x*|2|\n'
  const {sheet} = await importSheet(text, 'a.md', {index: '2'})
  expect((await renderSheet(sheet, 'compact', true)).text).toBe(
    '| b | c |\n| --- | ---: |\n| *x* | 2 |\n'
  )
  await expect(importSheet('Text\n', 'a.md', {})).rejects.toThrow('Markdown without a table')
})

test('a transposed sheet has a column for each row, and none keeps an alignment', () => {
  const sheet = transposeSheet(sheetOf('k;n / a;1 / b;2', {align: ['left', 'right']}))
  expect([shown(sheet), sheet.align]).toEqual(['k;a;b / n;1;2', [null, null, null]])
})

test('CSV output counts the cells that it guards', async () => {
  const sheet = sheetOf("flag / --force / it's")
  expect(await renderSheet(sheet, 'csv', true)).toEqual({
    text: "flag\n'--force\nit's\n",
    guarded: 1
  })
  expect(await renderSheet(sheet, 'csv', false)).toEqual({
    text: "flag\n--force\nit's\n",
    guarded: 0
  })
})

test('a directive that overrules "Sort sections" is named', async () => {
  const options = {reorderSections: {sort: 'alpha'}}
  const rules = async (text) =>
    (await tidy({text, isMdx: false}, options, 'text')).messages.map(({ruleId}) => ruleId)
  expect(await rules('<!-- reorder-sections sort=-alpha -->\n\n## B\n\n## A\n')).toEqual([
    'overruled-option'
  ])
  expect(await rules('## A\n\n## B\n')).toEqual([])
})

test("the document's tables are listed by line and header", async () => {
  const text = '|*a*|b|\n|-|-|\n\n> |c|\n> |-|\n'
  expect((await tidy({text, isMdx: false}, {}, 'text')).tables).toEqual([
    {line: 1, header: 'a, b'},
    {line: 4, header: 'c'}
  ])
})

test('`src` is an error that says where the data can go', async () => {
  const text = '<!-- data-table src=a.csv -->\n<!-- /data-table -->\n'
  expect((await tidy({text, isMdx: false}, {}, 'text')).messages).toMatchObject([
    {
      severity: 'error',
      line: 1,
      reason: expect.stringContaining('Put the data in a `csv table` fence')
    }
  ])
})
