// A skim only spares work: with it and without it, every operation gives the same.
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {documents} from '../../../../test/support/documents.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {openEngine} from '../../project/src/config/open-engine.ts'
import {check, format, rewrite} from '../src/index.ts'

const cell = fc.constantFrom(
  ...[
    '',
    'a',
    'word',
    'two words',
    '山川',
    '😀',
    'é',
    '`a`',
    '``a`b``',
    '`',
    '`a',
    'b`',
    'a \\| b',
    'C:\\'
  ],
  ...['[[a', 'b]]', '{{ a', 'b }}', '$a', 'b$', 'https://a.com', '-', '<b>', '\u00A0']
)
/** Padded by the length of each cell, whatever it holds, and at times with a column to spare. */
function padded(rows, dashes, spare) {
  const widths = dashes.map((_, i) => Math.max(3, ...rows.map((row) => row[i].length)) + spare)
  return rows
    .map((row) => row.map((own, i) => own.padEnd(widths[i])))
    .toSpliced(
      1,
      0,
      dashes.map((own, i) => own.replace('-', '-'.repeat(widths[i] - own.length + 1)))
    )
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n')
}
const table = fc
  .array(fc.constantFrom('-', '-', '-', ':-', '-:', ':-:'), {minLength: 1, maxLength: 3})
  .chain((dashes) =>
    fc
      .tuple(
        fc.array(fc.tuple(...dashes.map(() => cell)), {minLength: 1, maxLength: 3}),
        fc.constantFrom(0, 0, 1)
      )
      .map(([rows, spare]) => padded(rows, dashes, spare))
  )
const usual = fc.constantFrom(
  ...['# A', '## B', '## B', '### C', 'D\n---', '> ## E', 'Text', 'a | b', '`a | b`', '$a|b$'],
  ...['- a\n- b', '- a\n  - b', '> - a', '1. a\n   - b', '```js\n* a\n### b\n```', '$$\n* a\n$$'],
  ...['<!-- prettier-ignore -->', '<!-- tidymark-ignore-start -->', '<h2>a</h2>', '[^a]: b']
)
const rare = fc.constantFrom(
  ...['{% raw %}', '{% endraw %}', '$$a', 'b$$', '::: code', ':::', '@@', '<!-- toc -->'],
  ...['<!-- tocstop -->', '## [a](#tab/a)', '```csv table\na\n1\n```', '```csv\na\n1\n```'],
  ...['```csv t&#97;ble\na\n```', '<!-- format-table style=tight -->', '<!-- /data-table -->'],
  ...['> <!--\n> reorder-sections sort=alpha -->', '## F <!-- omit-section x -->', '* a', '+ a'],
  ...[
    '| a | b |\n| c | d |',
    'a | b\n--|--|--',
    '｜ a ｜ b ｜\n｜-｜-｜',
    '| a | b |\n---',
    'a\n:-'
  ],
  `${'> '.repeat(201)}a`,
  `${'*a '.repeat(201)}b${' a*'.repeat(201)}`
)
const block = fc.oneof({weight: 8, arbitrary: usual}, {weight: 4, arbitrary: table}, rare)
const pages = fc
  .tuple(
    fc.constantFrom('', '', '---\ntitle: A\n---\n\n', '+++\na = 1\n+++\n\n'),
    fc.array(block, {minLength: 1, maxLength: 4}),
    fc.constantFrom('\n\n', '\n\n', '\n\n', '\n'),
    fc.constantFrom('\n', '\n', '\r\n')
  )
  .map(([matter, blocks, gap, eol]) => `${matter}${blocks.join(gap)}\n`.replaceAll('\n', eol))
/** One character typed into a tidy document, over one of it, or taken out. */
const slip = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', '', ...' \t\n|\\`:-*#>山'))

describe.each([
  [{}, 600],
  [{alignTables: {style: 'consistent', outerPipes: 'preserve', fillRows: true}}, 200],
  [{normalizeBullets: {bullet: 'consistent'}, protect: [['@@', '@@']], skipGenerated: true}, 200],
  [{alignTables: {maxLineWidth: 12}, normalizeBullets: {bullet: ['-', '*']}}, 100],
  [{dataTables: {auto: ['csv']}, lint: {'no-skipped-heading': {firstLevel: 1}}}, 100],
  [{lint: {'no-skipped-heading': {ignoreQuotes: true}, 'section-order': {sort: 'alpha'}}}, 100],
  [{flavor: 'mkdocs'}, 50]
])('with the config %j', (options, count) => {
  test('a skim changes no result', async () => {
    const engine = await openEngine({path: undefined, options}, false)
    const plain = {...engine, listBlocks: undefined}
    const outcome = (operate, own, text) => operate(own, {path: 'a.md', text}).catch(String)
    const texts = fc.oneof({weight: 5, arbitrary: pages}, {weight: 3, arbitrary: table}, documents)
    await fc.assert(
      fc.asyncProperty(texts, slip, async (typed, [place, length, character]) => {
        const {output: tidy = typed} = await outcome(format, plain, typed)
        const at = place % tidy.length
        for (const text of [typed, tidy, tidy.slice(0, at) + character + tidy.slice(at + length)]) {
          for (const operate of [check, rewrite])
            expect(await outcome(operate, engine, text)).toEqual(
              await outcome(operate, plain, text)
            )
        }
      }),
      runs(count)
    )
  }, 600_000)
})

test.each([
  '[a](#b)',
  '[a](\n#b)',
  '[a]:\n#b',
  '> [a]:\n> #b',
  '[a]: &num;b',
  '[a](<# b>)',
  '<div><a HREF="none.md?\n# b">'
])('a skim does not hide the broken anchor in %j', async (link) => {
  const engine = await openEngine(
    {path: undefined, options: {lint: {'no-broken-anchor': 'warn'}}},
    false
  )
  const input = {path: 'a.md', text: `# A\n\n${link}\n`}
  const {messages} = await check(engine, input)
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['no-broken-anchor'])
})

test('a tidy document gets no tree', async () => {
  const engine = await openEngine({path: undefined, options: {}}, false)
  const text =
    '# A\n\n- `a | b` $c$\n\n## B\n\n| a    |   b |\n| ---- | --: |\n| 山川 | `c` |\n\n```sh\n#### a\n* b\n```\n'
  const withoutParser = {...engine, processor: undefined}
  expect(await check(withoutParser, {path: 'a.md', text})).toMatchObject({
    output: text,
    messages: []
  })
  await expect(check(withoutParser, {path: 'a.md', text: `${text}\n* c\n`})).rejects.toThrow()
})
