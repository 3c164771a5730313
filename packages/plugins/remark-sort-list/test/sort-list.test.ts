import fc from 'fast-check'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {expectFixesToFormat} from '../../../../test/support/fixes.ts'
import {render} from '../../../../test/support/render.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import {runs} from '../../../../test/support/thorough.ts'
import tidymark from '../../../tools/remark/src/format.ts'

/** `@` stands for the directive, and `@(…)` for one with keys. */
const spell = (text) =>
  `${text.replace(/@(?:\((.*?)\))?/g, (_, keys) => `<!-- sort-list ${keys ? `${keys} ` : ''}-->`)}\n`

async function run(input, {mode = 'print', config = {}, name = 'a.md', parser = undefined} = {}) {
  const {folder} = project({'tidymark.config.json': JSON.stringify(config)})
  const {output, messages} = await runFile(folder, name, mode, {input, parser})
  return {output, messages, ids: messages.map(({ruleId}) => ruleId)}
}

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  test.each([
    ['a list counts on', '@\n\n3. c\n4. a\n1. b', '@\n\n3. a\n4. b\n5. c'],
    ['amounts go by value', '@\n\n- 2 GB\n- 512 MB', '@\n\n- 512 MB\n- 2 GB'],
    ['bare numbers may be versions', '@\n\n- 3.10\n- 3.9', '@\n\n- 3.9\n- 3.10'],
    ['a locale', '@(locale=sv)\n\n- ära\n- zon', '@(locale=sv)\n\n- zon\n- ära'],
    [
      'an emoji',
      '@(skipEmoji)\n\n- 🍎 b\n- :star: c\n- 🚀 a',
      '@(skipEmoji)\n\n- 🚀 a\n- 🍎 b\n- :star: c'
    ],
    ['one number stays', '@\n\n1) c\n1) a', '@\n\n1) a\n1) c'],
    ['zeros stay', '@\n\n09. c\n10. a', '@\n\n09. a\n10. c'],
    ['lines follow a wider number', '@\n\n9. c\n   - x\n10. a', '@\n\n9. a\n10. c\n    - x'],
    ['loose stays loose', '@\n\n- c\n\n- b\n\n- a', '@\n\n- a\n\n- b\n\n- c'],
    ['a stray blank line stays', '@\n- d\n- c\n\n- b\n- a', '@\n- a\n- b\n\n- c\n- d'],
    ['a lazy line moves along', '@\n- b\nlazy\n- a', '@\n- a\n- b\nlazy'],
    ['in a quote', '> @\n> - b\n>   c\n> - a', '> @\n> - a\n> - b\n>   c'],
    [
      'a quote in a quote',
      '> @\n> - b\n> - a\n>   > q\n> \n> End',
      '> @\n> - a\n>   > q\n> - b\n> \n> End'
    ],
    ['a template in code', '@\n- b `{{ end }}`\n- a', '@\n- a\n- b `{{ end }}`'],
    ['in an item', '- z\n  @\n  - b\n  - a\n- y', '- z\n  @\n  - a\n  - b\n- y'],
    ['past an introduction', '@\n\nTools:\n- b\n-\n- a', '@\n\nTools:\n- a\n- b\n-'],
    ['deep', '@(deep)\n- z\n  - b\n  - a\n- y', '@(deep)\n- y\n- z\n  - a\n  - b'],
    [
      'descending',
      '@(sort=-date)\n- 2025-01-01\n- 2026-01-01',
      '@(sort=-date)\n- 2026-01-01\n- 2025-01-01'
    ],
    ['images', '@\n- ![c](a)\n- ![z](a) b\n- <b>a</b>', '@\n- <b>a</b>\n- ![z](a) b\n- ![c](a)'],
    ['joined lists', '@\n\n- d\n- b\n* c\n* a\n\n\nText', '@\n\n- a\n- b\n- c\n- d\n\n\nText'],
    [
      'a tag within an item',
      '@\n- b {% if x %}y{% endif %}\n- a',
      '@\n- a\n- b {% if x %}y{% endif %}'
    ],
    [
      'the innermost section decides',
      '@(all)\n# A\n- b\n- a\n# B\n@(all sort=-alpha)\n- a\n- b',
      '@(all)\n# A\n- a\n- b\n# B\n@(all sort=-alpha)\n- b\n- a'
    ],
    [
      'a table in an item is aligned too',
      '@\n\n* b\n\n  |x|\n  |-|\n\n* a\n  + z',
      '@\n\n- a\n  - z\n\n- b\n\n  | x   |\n  | --- |'
    ]
  ])('%s', async (_, typed, sorted) => {
    for (const eol of ['\n', '\r\n']) {
      const [input, expected] = [typed, sorted].map((text) => spell(text).replaceAll('\n', eol))
      expect((await run(input, {parser})).output).toBe(expected)
      expect((await run(expected, {parser, mode: 'check'})).ids).toEqual([])
      await expectFixesToFormat(project().path('a.md'), input)
    }
  })
})

test.each([
  ['@\n- b {% if x %}\n- a {% endif %}', '{% if %}'],
  ['@\n\n{% if x %}\n- b\n- a\n{% endif %}', '{% if %}'],
  ['@\n\n{% if x %}\n- c\n  {% else %}\n- a\n\n{% endif %}', '{% else %}'],
  ['@\n- c {{#if x}}\n- b {{/if}}', 'template block'],
  ['@\n- c {{ if .x }}\n- b {{ end }}', 'template block'],
  ['@\n- c <% if x %>\n- b <% end %>', 'template block'],
  ['@\n- b\n- a\n{: .wide}', '{: .wide}'],
  ['@\n- c\n  <!-- tidymark-ignore-start -->\n- b\n  <!-- tidymark-ignore-end -->', 'ignore range'],
  ['@\n- c {{< note >}}\n- b {{< /note >}}\n- a', 'reaches beyond'],
  ['@\n- c {% tag\n- b %}\n- a', 'protected range'],
  ['@\n- c\n  <div>\n- b\n  </div>', '<div>'],
  ['@\n- b\n- a\n  ```\n  x', 'fence'],
  ['@\n- b\n  <!-- markdownlint-disable-next-line -->\n- a', 'next item'],
  ['@\n- b\n\n  [x]: 1\n- a\n\n  [x]: 2', '`[x]`'],
  ['@\n- b\n  # x\n- a\n  # x', 'heading'],
  ['@\n- b\n- a\n  ```\n  ```\ntext', 'no blank line'],
  ['@\n<!-- toc -->\n- b\n- a\n<!-- tocstop -->', 'generated'],
  ['@\n\n- c\n- b\n\n    more', 'MkDocs', 'mkdocs'],
  ['@\n\nText\n- b\n- a', 'not every engine', 'mkdocs']
])('%j stays', async (typed, cause, flavor = 'gfm') => {
  const {output, messages} = await run(spell(typed), {config: {flavor}, mode: 'write'})
  expect(messages).toMatchObject([
    {ruleId: 'unsorted-list', reason: expect.stringContaining(cause)}
  ])
  expect(output || spell(typed)).toBe(spell(typed))
})

test.each([
  ['@(all)\n\n<!-- tidymark-ignore -->\n- b\n- a', []],
  ['@(all deep)\n\n<!-- START doctoc -->\n- b\n  - z\n  - y\n- a\n<!-- END doctoc -->', []],
  ['@(all)\n\n- [b](#b)\n- [a](#a)\n\n# b\n\n# a', []],
  [
    '@(all)\n<!-- table-of-contents -->\n\n- [b](#b)\n- [a](#a)\n\n<!-- /table-of-contents -->\n\n# b\n\n# a',
    []
  ],
  ['```\n@\n```\n\n- b\n- a', []],
  ['@\n\n# A\n\n- b\n- a', ['nothing-to-order']],
  ['@(all)\n@(sort=up)\n- b\n- a', ['invalid-directive']],
  ['@\n@(sort=-alpha)\n- b\n- c\n- a', ['invalid-directive']],
  ['<!-- sort-lists -->\n- b\n- a', ['unknown-directive']],
  ['<!-- short list -->\n- b\n- a', []]
])('%j is not sorted', async (typed, ids) => {
  expect((await run(spell(typed), {mode: 'check'})).ids).toEqual(ids)
})

test('the message is at the item that has to move up', async () => {
  expect((await run(spell('@\n- b\n- c\n- *a*'), {mode: 'check'})).messages).toMatchObject([
    {line: 4, fixable: true, reason: 'Unexpected place of the item "a", expected it before "b".'}
  ])
})

test('the other spellings, a build, and turning it off', async () => {
  const [typed, sorted] = ['\n\n- b\n- a\n', '\n\n- a\n- b\n']
  const mdx = '{/* sort-list */}'
  expect((await run(mdx + typed, {name: 'a.mdx'})).output).toBe(mdx + sorted)
  const leaf = remark().use(remarkDirective).use(tidymark).processSync(`::sort-list{all}${typed}`)
  expect(String(leaf)).toBe(`::sort-list{all}${sorted}`)
  const input = `<!-- sort-list -->${typed}`
  expect((await run(input, {mode: 'build'})).output).toBe(sorted.trimStart())
  expect((await run(input, {mode: 'check', config: {reorderSections: false}})).ids).toEqual([])
})

test('a merge keeps a list sorted, and a local table of contents right', async () => {
  const page = (items, titles) =>
    spell(
      `@\n\n${[...items].map((item) => `- ${item}\n`).join('')}\n# T\n\n<!-- table-of-contents local -->\n\n` +
        `${[...titles].map((title) => `- [${title}](#${title})\n`).join('')}\n<!-- /table-of-contents -->\n\n` +
        `${[...titles].map((title) => `## ${title}\n\n`).join('')}# End`
    )
  const {run: command, read} = project({
    'base.md': page('bcd', 'x'),
    'ours.md': page('abcd', 'wx'),
    'theirs.md': page('bcde', 'xy')
  })
  expect((await command('--merge', 'base.md', 'ours.md', 'theirs.md', 'doc.md')).status).toBe(0)
  expect(read('ours.md')).toBe(page('abcde', 'wxy'))
})

test('a random list gets the same items in order, and a second run changes nothing', async () => {
  const bodies = [
    '',
    '\n~more',
    '\nlazy',
    '\n~- z\n~- y',
    '\n\n~text',
    '\n~```\n~x\n\n~```',
    '\n~> q',
    '\n\n~    code'
  ]
  const item = fc.record({
    name: fc.constantFrom(...'abcdef'),
    body: fc.constantFrom(...bodies),
    indent: fc.constantFrom('', '', '', ' '),
    space: fc.constantFrom(' ', ' ', '   '),
    gap: fc.constantFrom('\n', '\n', '\n\n')
  })
  const {folder} = project()
  const itemsOf = (text) =>
    render(text)
      .replace(/<\/?p>|\n/g, '')
      .split(/<li>(?=[a-f])/)
      .slice(1)
      .map((html) => html.replace(/(<\/[uo]l>|<\/blockquote>|End)+$/, ''))
  const lists = fc.tuple(
    fc.uniqueArray(item, {minLength: 2, maxLength: 5, selector: ({name}) => name}),
    fc.boolean(),
    fc.constantFrom('', '> ')
  )
  await fc.assert(
    fc.asyncProperty(lists, async ([items, isOrdered, prefix]) => {
      const typed = items.map(({name, body, indent, space, gap}, index) => {
        const marker = indent + (isOrdered ? `${8 + index}.` : '-') + space
        return marker + name + body.replaceAll('~', ' '.repeat(marker.length)) + gap
      })
      const input = spell(`@\n\n${typed.join('')}\nEnd`.replace(/^/gm, prefix))
      const {output, status} = await runFile(folder, 'a.md', 'print', {input})
      expect(status).toBe(0)
      expect(itemsOf(output)).toEqual(itemsOf(input).sort((a, b) => a[0].localeCompare(b[0])))
      expect((await runFile(folder, 'a.md', 'print', {input: output})).output).toBe(output)
    }),
    runs(150)
  )
})
