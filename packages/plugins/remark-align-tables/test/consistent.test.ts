import fc from 'fast-check'
import {lint} from 'markdownlint/sync'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {render} from '../../../../test/support/render.ts'
import {runs} from '../../../../test/support/thorough.ts'
import tidymark from '../../../tools/remark/src/format.ts'

const formatter = (options) =>
  remark()
    .use(tidymark, {alignTables: {style: 'consistent', ...options}})
    .freeze()
const usual = formatter()
const format = (text, processor = usual) => String(processor.processSync(text))
const table = (text) => `${text.replaceAll(' / ', '\n')}\n`

test.each([
  'a | b / - | - / long | 2',
  '| a | b | / |---|:-:| / | long |  |',
  '| Name   | b | / | ------ | - | / | a | long |',
  '| a    | b | / |------|---| / | long | longer |',
  '| 山山 | b | / |----|---| / | ab | c |',
  '|   a   | b| / |:-----:|-:| / |  one  |22|'
])('%j is even', (text) => expect(format(table(text))).toBe(table(text)))

test.each([
  [
    '| a      |   b | / |:-------|----:| / | x | 1 | / | longer | 333 |',
    '| a      |   b | / |:-------|----:| / | x      |   1 | / | longer | 333 |'
  ],
  [
    '| a   | b | / |:----|---| / | longer | 2 | / | x   | 3 |',
    '| a      | b | / |:-------|---| / | longer | 2 | / | x      | 3 |'
  ],
  [
    '| a | b | / |--|--| / | long | 2 | / |x  | 3',
    '| a | b | / |--|--| / | long | 2 | / | x | 3 |'
  ],
  ['|a|b| / |-|-| / |long|2| / | C:\\ |3|', '|a|b| / |-|-| / |long|2| / |C:\\ |3|'],
  ['a | b / -|- / long  | 2 / | x | 3 |', 'a | b / -|- / long | 2 / | x | 3 |'],
  [
    '<!-- format-table sort=a align=",right" --> /  / | a  | b | / |----|---| / | yy | 1 | / | x  | 2 |',
    '<!-- format-table sort=a align=",right" --> /  / | a  | b | / |----|--:| / | x  | 2 | / | yy | 1 |'
  ]
])('%j takes the nearest style', (before, after) =>
  expect(format(table(before))).toBe(table(after))
)

test('a table that would grow past `maxLineWidth` becomes compact', () => {
  expect(
    format(
      table('| a   | b | / |-----|---| / | very long | 2 | / | x   | 3 |'),
      formatter({maxLineWidth: 12})
    )
  ).toContain('| x | 3 |')
})

test('any padding gives the same page, and a second run changes nothing', () => {
  const space = fc.constantFrom('', ' ', ' ', '  ', '    ', '\t')
  const row = (cell) =>
    fc
      .tuple(
        fc.array(fc.tuple(space, cell, space), {minLength: 2, maxLength: 2}),
        fc.boolean(),
        fc.boolean()
      )
      .map(([cells, start, end]) =>
        `${start ? '|' : ''}${cells.map((parts) => parts.join('')).join('|')}${end ? '|' : ''}`.trim()
      )
  const text = row(fc.constantFrom('a', 'long one', '', '山', '-', 'C:\\ ', '`x`'))
  const tables = fc.tuple(
    text,
    row(fc.constantFrom('--', ':-', '-----:', ':-:')),
    fc.array(text, {maxLength: 4})
  )
  const property = fc.property(tables, (lines) => {
    const input = `${lines.flat().join('\n')}\n`
    const output = format(input)
    expect(render(output), output).toBe(render(input))
    expect(format(output)).toBe(output)
  })
  fc.assert(property, runs(400))
})

test.each(['aligned', 'compact', 'tight'])("markdownlint's MD060 accepts our style %s", (style) => {
  const faults = (text) => lint({strings: {text}, config: {default: false, MD060: {style}}}).text
  const ragged = table('|a | b| / |-|:-:| / | long  |山| / x | 2')
  expect(faults(ragged)).not.toEqual([])
  expect(faults(format(ragged, formatter({style})))).toEqual([])
})
