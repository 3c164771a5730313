import {expect, test} from 'vitest'
import {workbook} from '../../../../test/support/workbook.js'
import {readTable} from '../src/api/index.ts'

const text = (value, at) => `<c ${at ? `r="${at}" ` : ''}t="inlineStr"><is><t>${value}</t></is></c>`
const row = (...cells) =>
  `<row>${cells.map((cell) => (cell.startsWith('<') ? cell : text(cell))).join('')}</row>`
const shown = (cell, options) => readTable(workbook({a: row('a') + row(cell)}, options)).rows[0][0]
const all = ({header, rows}) => [header, ...rows].map((own) => own.join('|')).join(' / ')

test.each([
  [0, '0.30000000000000004', '0.3'],
  [0, '4006381333931', '4006381333931'],
  [2, '2.5', '2.50'],
  [10, '0.125', '12.50%'],
  [14, '46024', '2026-01-02'],
  [46, '1.5', '36:00:00'],
  ['[h]:mm', '-0.05', '-1:12'],
  ['[h]:mm;-[h]:mm', '-0.05', '-1:12'],
  ['000', '7', '007'],
  ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', '-1200.5', '-1,200.50 €'],
  ['_(&quot;$&quot;* #,##0.00_)', '9', '$9.00'],
  ['0;0;0;0;0;0', '7.5', '7.5']
])('format %j shows %s as %s', (format, value, expected) => {
  expect(shown(`<c s="1"><v>${value}</v></c>`, {formats: [format]})).toBe(expected)
})

test('dates count from 1904 where the workbook says so, and may be typed out', () => {
  expect(shown('<c s="1"><v>44562</v></c>', {formats: [14], properties: 'date1904="1"'})).toBe(
    '2026-01-02'
  )
  expect(shown('<c s="1" t="d"><v>2026-01-02T09:30:00</v></c>', {formats: [22]})).toBe(
    '2026-01-02 9:30'
  )
})

test.each([
  ['<c t="s"><v>0</v></c>', 'a 😀\n<b>'],
  ['<c t="b"><v>1</v></c>', 'TRUE'],
  [text('<![CDATA[<b> &amp; c]]>'), '<b> &amp; c'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c><f>1+1</f><v>3</v></c>', '3']
])('%s', (cell, expected) => {
  const strings = ['<r><t>a </t></r><r><t>&#128512;_x000D_\n&lt;b&gt;</t></r><rPh><t>aid</t></rPh>']
  expect(shown(cell, {strings})).toBe(expected)
})

test('titles, a margin, hidden cells and a formula without a result', () => {
  const bytes = workbook({
    a: `<cols><col min="3" max="3" hidden="1"/></cols><row r="2">${text('Stock', 'B2')}</row>
      <row r="4">${text('part', 'B4')}${text('cost')}${text('qty')}</row>
      ${row(text('nut', 'B5'), 'secret', '9')}<row hidden="1">${text('secret', 'B6')}</row>
      ${row(text('bolt', 'B7'), '<c r="D7"><f>D5</f><v/></c>')}`
  })
  const table = readTable(bytes)
  expect(all(table)).toBe('part|qty / nut|9 / bolt|')
  expect(table.notes.join()).toMatch(/no saved result.*Hidden.*Skipped a title row/)
  expect(all(readTable(bytes, {skip: 3, skipEnd: 1}))).toBe('part|qty / nut|9')
})

test('`sheet` is a name or a number, and by default the first that is shown', () => {
  const bytes = workbook(
    {Old: row('a'), 'R&amp;D': row('b'), 1e3: row('c')},
    {hidden: ['1000', 'Old']}
  )
  expect(
    [undefined, 'r&d', '1', '1000'].map((sheet) => readTable(bytes, {sheet}).header[0])
  ).toEqual(['b', 'b', 'b', 'c'])
  expect(() => readTable(bytes, {sheet: 'Parts'})).toThrow('There are: R&D.')
})

test.each([
  [() => workbook({a: ' '.repeat(50_000_001)}), 'more than 50 MB when unpacked'],
  [() => workbook({a: row(text('a', 'XFD1')).repeat(400)}), 'at most 5,000,000 cells'],
  [() => workbook({a: '<row r="9999999999"/>'}), 'it has a row 9999999999'],
  [() => workbook({a: '<row>'}), 'is damaged'],
  [() => workbook({a: ''}).subarray(0, 200), 'no ZIP file, or a damaged one'],
  [() => workbook({}), 'it has no sheets']
])('a bad workbook is refused (%#)', (make, message) => {
  expect(() => readTable(make())).toThrow(message)
})
