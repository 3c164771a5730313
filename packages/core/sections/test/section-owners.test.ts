// A directive, a marker or a footer stays with what it belongs to, or a message says that it does not.
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'
import {openEditor} from '../../../../test/support/editor.ts'
import {tryPages} from '../../../../test/support/pages/try-pages.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import {runs} from '../../../../test/support/thorough.ts'

const page = (...blocks) => `${blocks.join('\n\n')}\n`
const sort = '<!-- reorder-sections sort=alpha -->'
const omit = '<!-- omit-section -->'
const region = '<!-- table-of-contents -->\n<!-- /table-of-contents -->'

async function run(input, mode = 'print', name = 'a.md') {
  const {output, messages} = await runFile(project().folder, name, mode, {input})
  return {output, ids: messages.map(({ruleId}) => ruleId)}
}

test('no random page is built, listed or ordered wrongly after a move', async () => {
  const options = runs(300)
  const {moved, refused, wrong} = await tryPages(options)
  expect(wrong).toEqual([])
  expect(moved).toBeGreaterThan(options.numRuns / 2)
  expect(refused).toBeLessThan(options.numRuns / 20)
})

describe('under the last rule', () => {
  test.each([
    omit,
    '<!-- move-section to=top -->',
    `Text ${omit}`,
    `<p>Text</p>\n${omit}`,
    '<!-- sort-list all -->'
  ])('%j stays with its section', async (directive) => {
    expect(await run(page(sort, '## B', '## A', '---', 'a', directive))).toEqual({
      output: page(sort, '## A', '---', 'a', directive, '## B'),
      ids: []
    })
  })

  test('the directive of a table or a list stays with that, in the footer', async () => {
    const footer = ['<!-- prettier-ignore -->\n---', '<!-- sort-list -->', '- a']
    expect(await run(page(sort, '## B', '## A', ...footer))).toEqual({
      output: page(sort, '## A', '## B', ...footer),
      ids: ['kept-footer']
    })
  })

  test('`omit-section` covers all up to the end of the file', async () => {
    const text = page('## A', '## B', '---', omit, 'b[^1]', '[^1]: Secret', '<!-- secret -->')
    expect((await run(text, 'build')).output).toBe('## A\n')
  })
})

describe('an omitted section that would come last', () => {
  test.each([[['---', 'Secret']], [['<!-- secret -->']], [['[^1]: Secret']]])(
    'and ends in %j is not moved there, and a build leaves all of it out',
    async (end) => {
      const text = page(sort, '## C', omit, ...end, '## B', '## A')
      expect(await run(text)).toEqual({output: text, ids: ['unmoved-section']})
      expect(await run(text, 'build')).toEqual({output: page('## A', '## B'), ids: []})
      expect((await run(page(sort, '## C', ...end, omit, '## B'))).output).toBe(
        page(sort, '## B', '## C', ...end, omit)
      )
    }
  )

  test.each([
    ['remove', 'a.md', 'A'],
    ['move', 'a.md', 'C', '--down'],
    ['move', 'a.md', 'C', '--to-file', 'b.md']
  ])('stops `section %s %s %s`', async (...args) => {
    const text = page('## C', omit, '---', 'Secret', '## A')
    const {run: command, read} = project({'a.md': text})
    const {status, stderr} = await command('section', ...args, '--write')
    expect([status > 0, read('a.md')]).toEqual([true, text])
    expect(stderr).toContain('Put `omit-section` at the end')
  })
})

test.each([
  ['B', '--under', 'C'],
  ['B', '--to-file', 'b.md'],
  ['C', '--under', 'A']
])('a move into or out of an omitted section says so: %s %s', async (...args) => {
  const {run: command} = project({'a.md': page('## A', omit, '### B', '## C')})
  expect((await command('section', 'move', 'a.md', ...args)).stderr).toContain('unclear-section')
})

describe('new text', () => {
  const edit = async (text, input, ...args) => {
    const {folder, read} = project({'a.md': text})
    const {status, stderr} = await tidymark(['section', ...args, '--write'], {cwd: folder, input})
    return {status, stderr, isChanged: read('a.md') !== text}
  }

  test.each([
    [
      page('## A', '---', 'a', '## B', omit, '---', 'Secret'),
      'New',
      ['set', 'a.md', 'A'],
      'would publish'
    ],
    [
      page('## A', '## B', omit, '---', 'Foot'),
      page('## N', '---', 'n'),
      ['insert', 'a.md', '--after', 'A'],
      'would leave out'
    ]
  ])(
    'is refused where it changes what a build takes for the footer of %j',
    async (text, input, args, reason) => {
      expect(await edit(text, input, ...args)).toEqual({
        status: 1,
        isChanged: false,
        stderr: expect.stringContaining(reason)
      })
    }
  )

  test.each([
    ['New', ['set', 'a.md', 'B'], true],
    ['### N', ['insert', 'a.md', '--under', 'B'], true],
    [page(omit, 'New'), ['set', 'a.md', 'B'], false],
    [page(omit, 'New'), ['set', 'a.md', 'A'], false],
    ['## N', ['insert', 'a.md', '--after', 'B'], false]
  ])('%j with %j warns of an omitted section: %s', async (input, args, isSaid) => {
    const {status, stderr, isChanged} = await edit(
      page('## A', '## B', omit, 'Secret'),
      input,
      ...args
    )
    expect([status, isChanged, stderr.includes('unclear-section')]).toEqual([0, true, isSaid])
  })

  test('an ignored section does not leave its page', async () => {
    const text = page(
      '<!-- prettier-ignore-start -->',
      '## A',
      '## B',
      '<!-- prettier-ignore-end -->',
      '## C'
    )
    expect(await edit(text, '', 'move', 'a.md', 'A', '--to-file', 'b.md')).toMatchObject({
      isChanged: false,
      stderr: expect.stringContaining('An ignore comment covers "A"')
    })
  })
})

test('a move that leaves one top section is sorted in the same run', async () => {
  const under = '<!-- move-section under=A -->'
  expect((await run(page(sort, '## A', '### Z', '## B', under))).output).toBe(
    page(sort, '## A', '### B', under, '### Z')
  )
})

test('no section passes a `lint disable` that is left open', async () => {
  const [disable, enable] = ['<!--lint disable a b-->', '<hr>\n<!--lint enable-->']
  const text = page(sort, '## B', disable, 'b', '## A')
  expect(await run(text)).toEqual({output: text, ids: ['unmoved-section']})
  expect((await run(page(sort, '## B', disable, enable, '## A'))).output).toBe(
    page(sort, '## A', '## B', disable, enable)
  )
})

describe('a comment above a heading', () => {
  test.each([
    '<!-- omit in toc -->',
    '<!--lint ignore no-skipped-heading-->',
    '<!-- markdownlint-disable-next-line MD024 -->',
    '<!-- omit from toc -->\n\n<!-- a remark -->\n\n<a id="x"></a>'
  ])('%j travels across a blank line', async (lead) => {
    expect((await run(page(sort, '## B', lead, '## A'))).output).toBe(
      page(sort, lead, '## A', '## B')
    )
  })

  test('a `format-table` travels with its table, or nothing moves', async () => {
    const [format, table] = ['<!-- format-table style=compact -->', '| a |\n| --- |']
    expect((await run(page(sort, '## B', format, '## A', table))).output).toBe(
      page(sort, format, '## A', table, '## B')
    )
    const text = page(sort, '## B', format, 'Text', '## A', table)
    expect(await run(text)).toEqual({output: text, ids: ['unmoved-section']})
  })

  test('a `format-table` in a quote speaks of the table in that quote, and holds nothing back', async () => {
    const quote = '> <!-- format-table style=compact -->\n>\n> | a |\n> | --- |'
    const table = '| b   |\n| --- |'
    expect(await run(page(sort, '## B', quote, '## A', table))).toEqual({
      output: page(sort, '## A', table, '## B', quote),
      ids: []
    })
  })

  test('one that ends the HTML above counts, and cannot be parted from its heading', async () => {
    const text = page(region, sort, '## B', '<hr>\n<!-- omit from toc -->', '## A')
    const {output, ids} = await run(text)
    expect([output.match(/\[\w\]|## \w/g), ids]).toEqual([
      ['[B]', '## B', '## A'],
      ['unmoved-section']
    ])
  })

  test.each([[['<!-- omit from toc -->', '<a id="x"></a>']], [[omit, '<div id="chart"></div>']]])(
    '%j at the end of a section does not come to stand above one',
    async (end) => {
      const text = page(sort, '## B', '## A', ...end)
      expect(await run(text)).toEqual({output: text, ids: ['unmoved-section']})
    }
  )

  test('a remark does not come to touch a heading', async () => {
    expect((await run(`${sort}\n\n## A\n<!-- a -->\n\n## C\nc\n## B\nb\n## A\n`)).output).toContain(
      '<!-- a -->\n\n'
    )
  })

  test('an ignore comment at the end of the file comes to cover nothing', async () => {
    const ignore = '<!-- tidymark-ignore -->'
    expect((await run(page(sort, '## B', '## A', ignore))).output).toBe(
      page(sort, '## A', '## B', ignore)
    )
  })
})

describe('`kept-footer`', () => {
  const text = page('## B', '## A', '---', 'Foot')

  test.each([
    [['move', 'a.md', 'A', '--up'], true],
    [['move', 'a.md', 'B', '--under', 'A'], true],
    [['move', 'a.md', 'A', '--to-file', 'new.md'], true],
    [['move', 'b.md', 'C', '--to-file', 'a.md'], true],
    [['remove', 'a.md', 'A'], true],
    [['get', 'a.md', 'A'], true],
    [['set', 'a.md', 'A'], true],
    [['insert', 'a.md', '--after', 'A'], true],
    [['move', 'a.md', 'A', '--under', 'B'], false],
    [['remove', 'a.md', 'B'], false],
    [['get', 'a.md', 'B'], false],
    [['insert', 'a.md', '--before', 'A'], false]
  ])('with `section` and %j: %s', async (args, isSaid) => {
    const {folder} = project({'a.md': text, 'b.md': page('# B', '## C')})
    const input = args[0] === 'set' ? 'New' : '## New'
    const {status, stderr} = await tidymark(['section', ...args], {cwd: folder, input})
    expect([status, stderr.includes('kept-footer')]).toEqual([0, isSaid])
  })

  test('is not said of a rule with no text under it, or where the last section stays', async () => {
    expect((await run(page(sort, '## B', '## A', '---', '[a]: b'))).ids).toEqual([])
    expect((await run(page(sort, '## B', '## A', '## C', '---', 'Foot'))).ids).toEqual([])
  })

  test('is shown by the editor, for a move and for formatting', async () => {
    const {open, told} = await openEditor()
    await open('a.md', text.replace('A', '‸A')).run('section.moveUp')
    await open('b.md', `${sort}\n\n${text}`).ask('formatting', {options: {}})
    await expect.poll(() => told.filter((note) => note.includes('kept-footer')).length).toBe(2)
  })
})

describe('contents that cannot follow', () => {
  const [b, a] = ['<a href="#b">B</a>', '<a href="#a">A</a>']

  test.each([
    [
      `<details>\n<summary>Contents</summary>\n<ol>\n<li>${b}</li>\n<li>${a}: more</li>\n</ol>\n</details>`,
      1
    ],
    [`<ul>\n<li>${b}</li>\n\n<li>${a}</li>\n</ul>`, 1],
    [`<p align="center">\n${b} &bull;\n${a}\n</p>`, 1],
    [`${b} · ${a}`, 1],
    [`<ul><li>${a}</li><li>${b}</li></ul>`, 0],
    [`<p>See ${b} and ${a}.</p>`, 0]
  ])('%j', async (html, count) => {
    for (const [name, directive] of [
      ['a.md', sort],
      ['a.mdx', '{/* reorder-sections sort=alpha */}']
    ]) {
      const {ids} = await run(page(directive, html, '## B', '## A'), 'print', name)
      expect(ids, name).toEqual(Array(count).fill('stale-contents'))
    }
  })

  test('a region that a section passes lists other headings, and says so', async () => {
    expect((await run(page(sort, '## Contents', region, '## A', '## D'))).ids).toEqual([
      'stale-contents'
    ])
    expect((await run(page(sort, '## Contents', region, '## E', '## D'))).ids).toEqual([])
  })
})
