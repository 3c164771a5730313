import fc from 'fast-check'
import stringWidth from 'string-width'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {readTable, Table, textTable} from '../src/api/index.ts'
import {terminalWidth} from '../src/render/index.ts'

/** The lines of an indented template, as a table's text. */
const drawn = ([text]) => `${text.slice(1).replace(/^ {4}/gm, '').trimEnd()}\n`
const rows = [
  {name: '山 bolt', qty: 12},
  {name: 'nut', qty: 3}
]

test.each([
  [
    {},
    drawn`
    ┌─────────┬─────┐
    │ name    │ qty │
    ├─────────┼─────┤
    │ 山 bolt │  12 │
    │ nut     │   3 │
    └─────────┴─────┘`
  ],
  [
    {border: 'double', showHeader: false, horizontalLines: 'all'},
    drawn`
    ╔═════════╦════╗
    ║ 山 bolt ║ 12 ║
    ╠═════════╬════╣
    ║ nut     ║  3 ║
    ╚═════════╩════╝`
  ],
  [
    {border: 'rounded', title: 'Parts', limit: 1},
    drawn`
    ╭───────────────╮
    │     Parts     │
    ├─────────┬─────┤
    │ name    │ qty │
    ├─────────┼─────┤
    │ 山 bolt │  12 │
    ╰─────────┴─────╯`
  ],
  [
    {border: 'ascii', verticalLines: 'outer', horizontalLines: 'outer', paddingCharacter: '.'},
    drawn`
    +--------------+
    | name...  qty |
    | 山 bolt  .12 |
    | nut....  ..3 |
    +--------------+`
  ],
  [
    {
      border: {vertical: '!', cross: '*'},
      verticalLines: 'inner',
      horizontalLines: (i) => i === 1,
      padding: 0
    },
    drawn`
    name   !qty
    ───────*───
    山 bolt! 12
    nut    !  3`
  ],
  [
    {border: 'none', separator: ' : ', align: 'center', minWidth: 5},
    drawn`
     name   :  qty
    山 bolt :  12
      nut   :   3`
  ],
  [
    {border: 'rule'},
    drawn`
    name     qty
    -------  ---
    山 bolt   12
    nut        3`
  ],
  [
    {maxLineWidth: 14, verticalAlign: 'bottom', limit: 1},
    drawn`
    ┌──────┬─────┐
    │ name │ qty │
    ├──────┼─────┤
    │ 山   │     │
    │ bolt │  12 │
    └──────┴─────┘`
  ],
  [
    {border: 'rule', columns: {name: {width: 5, overflow: 'truncateEnd'}}},
    drawn`
    name   qty
    -----  ---
    山 b…   12
    nut      3`
  ],
  [
    {records: true},
    drawn`
    ┌──────┬─────────┐
    │ name │ 山 bolt │
    │ qty  │ 12      │
    ├──────┼─────────┤
    │ name │ nut     │
    │ qty  │ 3       │
    └──────┴─────────┘`
  ]
])('%j', (options, expected) => expect(textTable(rows, options)).toBe(expected))

test('justified text, wrapping anywhere, kept line breaks and the middle', () => {
  const data = [['a b c d eeeeee', 'one two', 'x\ny\nz']]
  const options = {header: false, showHeader: false, border: 'ascii', verticalAlign: 'middle'}
  expect(textTable(data, {...options, columns: [{width: 9, align: 'justify'}]})).toBe(drawn`
    +-----------+---------+---+
    | a  b  c d |         | x |
    | eeeeee    | one two | y |
    |           |         | z |
    +-----------+---------+---+`)
  expect(textTable([['one two']], {...options, width: 5, wrap: 'anywhere'})).toContain(
    '| one t |\n| wo    |'
  )
})

test('cells span rows and columns', () => {
  const data = [
    ['a', 'b', 'c'],
    [{text: 'a wide cell', colSpan: 2}, '', {text: 'x\ny\nz', rowSpan: 2}],
    ['d', 'e', '']
  ]
  expect(textTable(data, {horizontalLines: 'all'})).toBe(drawn`
    ┌──────┬──────┬───┐
    │ a    │ b    │ c │
    ├──────┴──────┼───┤
    │ a wide cell │ x │
    ├──────┬──────┤ y │
    │ d    │ e    │ z │
    └──────┴──────┴───┘`)
})

test('colours have no width and survive wrapping, and other controls are made visible', () => {
  const options = {border: 'none', showHeader: false, separator: '|', maxWidth: 3}
  expect(
    textTable(
      [{a: '\x1B[31mone two\x1B[0m', b: {text: 'x', color: 'green', bold: true}, c: '\x07\t'}],
      options
    )
  ).toBe('\x1B[31mone\x1B[0m|\x1B[1;32mx\x1B[0m|␇␉\n\x1B[31mtwo\x1B[0m| |\n')
  expect(readTable('a\n\x1B[31mx').toText({border: 'none'})).toBe('a\n␛[31mx\n')
})

test.each([{}, {horizontalLines: 'all', title: 'T'}, {border: 'rule'}, {border: 'none'}])(
  'a stream gives each row as it comes, and the same table: %j',
  async (own) => {
    const options = {...own, width: 4}
    const log = []
    async function* source() {
      for (const row of rows) {
        log.push('')
        yield row
      }
    }
    for await (const piece of Table.stream(source(), options)) log.push(piece)
    expect(log.slice(0, 4).map(Boolean)).toEqual([false, true, false, true])
    expect(log.join('')).toBe(textTable(rows, options))
  }
)

test('a stream shows the `json` of each row', async () => {
  let text = ''
  for await (const piece of Table.stream([{d: []}, {d: {a: 1}}, {d: ''}], {
    json: 'd',
    border: 'none'
  }))
    text += piece
  expect(text.trimEnd().split(/ *\n/)).toEqual(['d', '[]', '{"a":1}', '""'])
})

const unit = fc.oneof(
  fc.constantFrom(
    ' ',
    ' ',
    'a',
    'word',
    '\n',
    '\t',
    '山',
    '👨‍👩‍👧',
    '❤️',
    'e\u0301',
    'क्षि',
    '\u200B',
    '\x1B[31m',
    '\x1B[0m',
    '\x1B'
  ),
  fc.string({unit: 'grapheme', maxLength: 1})
)
const content = fc.string({unit, maxLength: 8})

test('the fast paths of the width agree with string-width', () => {
  const property = fc.property(content, (text) => {
    const line = text.replace(/\p{Cc}/gu, '')
    expect(terminalWidth(line)).toBe(stringWidth(line))
  })
  fc.assert(property, runs(2000))
})

test('all lines of a bordered table have one width', () => {
  const span = fc.integer({min: 1, max: 3})
  const cell = fc.oneof(
    content,
    content,
    fc.record({text: content, colSpan: span, rowSpan: span, bold: fc.boolean()})
  )
  const options = fc.record(
    {
      title: content,
      maxLineWidth: fc.integer({min: 1, max: 40}),
      maxWidth: fc.integer({min: 1, max: 9}),
      overflow: fc.constantFrom('wrap', 'truncateEnd', 'truncateStart'),
      wrap: fc.constantFrom('words', 'anywhere'),
      align: fc.constantFrom('left', 'right', 'center', 'justify'),
      verticalAlign: fc.constantFrom('top', 'middle', 'bottom'),
      horizontalLines: fc.constantFrom('all', 'header', 'none'),
      verticalLines: fc.constantFrom('all', 'inner', 'outer'),
      records: fc.boolean()
    },
    {requiredKeys: []}
  )
  const property = fc.property(
    fc.array(fc.tuple(cell, cell, cell), {minLength: 2, maxLength: 4}),
    options,
    (data, own) => {
      const text = textTable(data, own)
      expect(
        new Set(
          text
            .slice(0, -1)
            .split('\n')
            .map((line) => stringWidth(line))
        ).size,
        JSON.stringify(text)
      ).toBe(1)
    }
  )
  fc.assert(property, runs(500))
})
