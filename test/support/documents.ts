// Random documents made of the parts that printers and formatters get wrong.
import fc from 'fast-check'

const inline = fc.constantFrom(
  'word',
  'snake_case 2 * 3',
  '_it_',
  '__bold *both*__',
  '`co|de`',
  '[link](<u v> "t")',
  '[ref]',
  '![img](x)',
  '&copy; \\* [[Wiki]]',
  '山川 😀',
  'www.example.com',
  'https://example.com/a',
  'a\\_b@example.com',
  '<b>x</b>',
  '~~gone~~',
  'note[^n]'
)
const line = fc.array(inline, {minLength: 1, maxLength: 3}).map((parts) => parts.join(' '))
const paragraph = fc
  .tuple(fc.array(line, {minLength: 1, maxLength: 3}), fc.constantFrom('\n', '  \n', '\\\n', '\n '))
  .map(([lines, eol]) => lines.join(eol))
const cell = fc.oneof(inline, fc.constantFrom('', ' ', '12', 'a \\| b', 'x\\ ', '\\\\', '-', '# h'))
const row = fc
  .tuple(
    fc.array(cell, {minLength: 1, maxLength: 3}),
    fc.constantFrom('|', '| ', '', ' |'),
    fc.constantFrom('|', ' | ', '')
  )
  .map(([cells, start, end]) => start + cells.join('|') + end)
const table = fc
  .tuple(
    fc.constantFrom('|a|b|\n|-|:-:|', 'a | 山\n--:|--', '  a|b\n:-|-'),
    fc.array(row, {maxLength: 3})
  )
  .map(([head, rows]) => [head, ...rows].join('\n'))
const leaf = fc.oneof(
  {weight: 3, arbitrary: paragraph},
  {weight: 2, arbitrary: table},
  line.map((text) => `## ${text} ##`),
  line.map((text) => `${text}\n===`),
  fc.constantFrom(
    '~~~ js\n* a\n\n\tb\n~~~',
    '```\nopen',
    '    code',
    '---',
    '* * *',
    '--',
    '**',
    '',
    '<!-- c -->',
    '<div>\nx\n</div>'
  )
)

const prefixed = (text, first, rest) =>
  text
    .split('\n')
    .map((one, index) => (index === 0 ? first + one : one ? rest + one : rest.trimEnd()))
    .join('\n')

const {blocks} = fc.letrec((tie) => ({
  blocks: fc
    .array(fc.tuple(tie('block'), fc.constantFrom('\n\n', '\n\n', '\n', '\n\n\n')), {
      minLength: 1,
      maxLength: 3
    })
    .map((pairs) => pairs.flat().slice(0, -1).join('')),
  block: fc.oneof({maxDepth: 3, depthSize: 'medium'}, leaf, leaf, tie('wrapped'), tie('list')),
  wrapped: fc
    .tuple(
      tie('blocks'),
      fc.constantFrom(
        ['> ', '> '],
        ['>', '>'],
        [' > ', '> '],
        ['> ', ''],
        ['[^m]: ', '    '],
        [' ', ' ']
      )
    )
    .map(([text, [first, rest]]) => prefixed(text, first, rest)),
  list: fc
    .tuple(
      fc.array(tie('blocks'), {minLength: 1, maxLength: 3}),
      fc.constantFrom(
        ['- ', '  '],
        ['* ', '  '],
        ['+   ', '    '],
        ['*\t', '\t'],
        ['* [ ] ', '  '],
        [' 9. ', '    '],
        ['1) ', '   ']
      ),
      fc.constantFrom('\n', '\n\n')
    )
    .map(([items, [first, rest], gap]) => items.map((i) => prefixed(i, first, rest)).join(gap))
}))

export const documents = fc
  .tuple(blocks, blocks, fc.constantFrom('\n', '\n', '\r\n'), fc.constantFrom('\n', ''))
  .map(([first, second, eol, end]) =>
    `[ref]: /r\n\n[^n]: N\n\n#\n\n${first}\n\n${second}${end}`.replaceAll('\n', eol)
  )

/** The same, as an editor leaves them that adds lines with an ending of its own. */
export const mixedDocuments = fc
  .tuple(documents, fc.array(fc.constantFrom('\n', '\r\n'), {minLength: 1, maxLength: 5}))
  .map(([text, endings]) =>
    text.split(/\r?\n/).reduce((sum, line, index) => sum + endings[index % endings.length] + line)
  )
