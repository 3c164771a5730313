import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {openDocument, openProject} from '../src/index.ts'

const open = (text, config = {}, path = 'a.md') => openDocument(text, {config, path})
const page = '# T\n\n## A\n\n__a__ [x]\n\n### A1\n\nb\n\n## B\n\n* c [x]\n\n[x]: /x\n'

/** The edit throws that, and the text stays. */
async function expectRefusal(text, edit, reason, path = 'a.md') {
  const doc = await open(text, {}, path)
  expect(() => edit(doc)).toThrow(reason)
  expect(String(doc)).toBe(text)
}

describe('sections', () => {
  test('a section has its text as typed, with the definitions that it uses', async () => {
    const section = (await open(page)).section('T > A')
    expect(section).toMatchObject({title: 'A', level: 2, slug: 'a'})
    expect(section.body).toBe('__a__ [x]\n\n### A1\n\nb\n\n[x]: /x')
    expect(section.text).toBe(`## A\n\n${section.body}`)
    expect(section.sections().map(({title}) => title)).toEqual(['A1'])
  })

  test("new text is written as typed, with the file's line endings and its byte-order mark", async () => {
    const doc = await open('\uFEFF# A\r\n\r\nold\r\n\r\n# B')
    doc.section('A').setBody('[[w]] 2 * 3\n\n* __x__\n')
    doc.insertSection('# [1.0]\nnew', {after: 'B'})
    expect(String(doc)).toBe(
      '\uFEFF# A\r\n\r\n[[w]] 2 * 3\r\n\r\n* __x__\r\n\r\n# B\r\n\r\n# [1.0]\r\nnew'
    )
  })

  test('a definition that the rest uses outlives the body that held it', async () => {
    const doc = await open(page)
    doc.section('B').setBody('d')
    expect(String(doc)).toBe(page.replace('* c [x]', 'd'))
  })

  test('appended items continue a list', async () => {
    const doc = await open('# A\n\n- a\n\n# B\n')
    doc.section('A').append('- b').append('c')
    expect(String(doc)).toBe('# A\n\n- a\n- b\n\nc\n\n# B\n')
  })

  test('a section stays that section through other edits, and says when it is gone', async () => {
    const doc = await open('# A\n\n[b](#b)\n\n# B\n\n# C\n')
    const [a, b, c] = doc.sections()
    b.rename('New')
    b.move({to: 'top'})
    c.remove()
    expect(String(doc)).toBe('# New\n\n# A\n\n[b](#new)\n')
    expect([a.title, b.title]).toEqual(['A', 'New'])
    expect(() => c.title).toThrow('has removed this section')
  })

  test.each([
    [(doc) => doc.section('A').setBody('```\nopen'), 'left open'],
    [(doc) => doc.section('A').setBody('<!-- open'), 'left open'],
    [(doc) => doc.section('A').setBody('## High'), 'expected level 3 or deeper'],
    [(doc) => doc.section('A').setBody('[x]: /another'), 'the page has another'],
    [(doc) => doc.section('Z'), '`Z`'],
    [(doc) => doc.section('A').rename(' '), 'expected one line of Markdown'],
    [(doc) => doc.section('A').rename('One\nTwo'), 'expected one line of Markdown'],
    [(doc) => doc.section('A1').move({after: 'B'}), 'different levels'],
    [(doc) => doc.insertSection('no heading', {before: 'B'}), 'start with a heading'],
    [(doc) => doc.insertSection('## C', {}), 'exactly one of']
  ])('%s is refused', (edit, reason) => expectRefusal(page, edit, reason))

  const set = (name, body) => (doc) => doc.section(name).setBody(body)
  const releases =
    '# Log\n\n### 1.1.1 (b)\n\n### Fixes\n\na\n\n## 1.1.0 (a)\n\n### New\n\nb\n\n### 1.0.1\n\nc\n'
  test.each([
    [
      '## A\n\n[d] x[^1]\n\n[d]: /d\n\n[^1]: n\n\n## B\n',
      set('A', 'Read [d].'),
      '## A\n\nRead [d].\n\n[d]: /d\n\n## B\n'
    ],
    [
      '[e](#e-1)\n\n## A\n\n### E\n\n## B\n\n### E\n',
      set('A', 'x'),
      '[e](#e)\n\n## A\n\nx\n\n## B\n\n### E\n'
    ],
    [
      '[f](#f)\n\n## 1\n\n### F\n',
      (doc) => doc.insertSection('## 2\n\n### F', {before: '1'}),
      '[f](#f-1)\n\n## 2\n\n### F\n\n## 1\n\n### F\n'
    ],
    [
      '## A\n\nx\n',
      (doc) => doc.section('A').setBody('b\n\n<!-- c -->').setBody('d\n\n<!-- c -->'),
      '## A\n\nd\n\n<!-- c -->\n'
    ],
    [
      '## A\n\n* [a]\n\n[a]: /a\n\n## B\n',
      (doc) => doc.section('A').append('- b\n- c'),
      '## A\n\n* [a]\n* b\n* c\n\n[a]: /a\n\n## B\n'
    ],
    [
      '## A\n\n<details>\n\n## B\n\n</details>\n',
      (doc) => doc.insertSection('## N', {after: 'A'}),
      '## A\n\n## N\n\n<details>\n\n## B\n\n</details>\n'
    ],
    [
      '## A\n\n<!-- BEGIN_TF_DOCS -->\n\n## B\n\n<!-- END_TF_DOCS -->\n',
      (doc) => doc.insertSection('## N', {after: 'A'}),
      '## A\n\n## N\n\n<!-- BEGIN_TF_DOCS -->\n\n## B\n\n<!-- END_TF_DOCS -->\n'
    ],
    [
      '<!-- notes start -->\n## 1\n',
      (doc) => doc.insertSection('## 2', {before: '1'}),
      '<!-- notes start -->\n\n## 2\n\n## 1\n'
    ],
    [
      '## A\n\nx\n\n## B\n\n[d] [e]\n\n[d]: /d\n[e]: /e\n',
      set('A', 'Read [d], [e] and [n].\n\n[d]: /d\n[n]: /n\n[e]: /e'),
      '## A\n\nRead [d], [e] and [n].\n\n[n]: /n\n\n## B\n\n[d] [e]\n\n[d]: /d\n[e]: /e\n'
    ],
    [
      '## A\n\n[d]\n\n[d]: /old\n\n## B\n\n[d]\n',
      set('A', 'Read [d].\n\n[d]: /new'),
      '## A\n\nRead [d].\n\n[d]: /new\n\n## B\n\n[d]\n'
    ],
    [releases, set('1.1.0', '### New\n\nz'), releases.replace('\nb\n', '\nz\n')],
    [releases, set('1.1.1', '### Fixes\n\nz'), releases.replace('\na\n', '\nz\n')]
  ])('%j keeps what the rest needs', async (text, edit, expected) => {
    const doc = await open(text)
    edit(doc)
    expect([String(doc), doc.messages]).toEqual([expected, []])
  })

  test('a new body keeps the imports of MDX, and a link that it breaks gets a message', async () => {
    const doc = await open(
      "## A\n\nimport Y from 'y'\n\n### S\n\n## B\n\n<Y />\n\n[s](#s)\n",
      {},
      'a.mdx'
    )
    expect(doc.section('A').setBody('x').body).toBe("import Y from 'y'\n\nx")
    expect(doc.messages).toMatchObject([{ruleId: 'broken-link', line: 11}])
  })

  test('of two sections with one name, a directive follows the rename of the one that it means', async () => {
    const part = (title, name) =>
      `## ${title}\n\n<!-- reorder-sections order="${name}, Use" -->\n\n### ${name}\n\n### Use\n`
    const doc = await open(`${part('A', 'Setup')}\n${part('B', 'Setup')}`)
    expect(doc.section('B > Setup').rename('Install')).toEqual([])
    expect(String(doc)).toBe(`${part('A', 'Setup')}\n${part('B', 'Install')}`)
  })

  test('a directive that could mean either of them stays, with a message', async () => {
    const text = '<!-- reorder-sections order=Setup -->\n\n## Setup\n\n## Setup\n'
    const doc = await open(text)
    expect(doc.section('#setup-1').rename('Install')).toMatchObject([
      {ruleId: 'left-behind', line: 1}
    ])
    expect(String(doc)).toBe(text.replace(/Setup\n$/, 'Install\n'))
  })

  test('a body with an HTML heading that starts no section is not replaced', () =>
    expectRefusal('## A\n\n<h2>S</h2>\n<p>t</p>\n', set('A', 'x'), 'HTML heading on line 3'))

  test('a name that fits two sections is refused', () =>
    expectRefusal('# A\n\n# A\n', (doc) => doc.section('A'), '#a-1'))

  test('a body that is invalid MDX is refused', () =>
    expectRefusal('# A\n', (doc) => doc.section('A').setBody('{a b'), 'could not be read', 'a.mdx'))
})

describe('tables', () => {
  const text = '# T\n\n* x\n\n|Name|N|\n|-|-:|\n|__a__|10|\n|b|9|\n'
  const after = async (edit, config = {alignTables: {style: 'tight'}}, typed = text) => {
    const doc = await open(typed, config)
    edit(doc.table())
    return String(doc).replace('# T\n\n* x\n\n', '')
  }

  test.each([
    [(t) => t.setCell({Name: 'b'}, 'n', '*|*'), '|Name|N|\n|-|-:|\n|__a__|10|\n|b|\\*\\|\\*|\n'],
    [(t) => t.setCell(0, 0, 'a'), '|Name|N|\n|-|-:|\n|__a__|10|\n|b|9|\n'],
    [(t) => t.setHeader(1, {markdown: '_M_'}), '|Name|_M_|\n|-|-:|\n|__a__|10|\n|b|9|\n'],
    [(t) => t.insertRow(0, ['c', 1]), '|Name|N|\n|-|-:|\n|c|1|\n|__a__|10|\n|b|9|\n'],
    [(t) => t.deleteRow({N: 10}), '|Name|N|\n|-|-:|\n|b|9|\n'],
    [
      (t) => t.addRow(['b', 10]).deleteRow({Name: 'b', N: 9}),
      '|Name|N|\n|-|-:|\n|__a__|10|\n|b|10|\n'
    ],
    [
      (t) => t.setCell(1, 0, {markdown: '<kbd>b</kbd> {% raw %}c{% endraw %}'}),
      '|Name|N|\n|-|-:|\n|__a__|10|\n|<kbd>b</kbd> {% raw %}c{% endraw %}|9|\n'
    ],
    [(t) => t.moveRow(1, 0), '|Name|N|\n|-|-:|\n|b|9|\n|__a__|10|\n'],
    [(t) => t.sort('N'), '|Name|N|\n|-|-:|\n|b|9|\n|__a__|10|\n'],
    [(t) => t.addColumn('M', [1, 2]), '|Name|N|M|\n|-|-:|-|\n|__a__|10|1|\n|b|9|2|\n'],
    [(t) => t.deleteColumn('Name'), '|N|\n|-:|\n|10|\n|9|\n'],
    [(t) => t.moveColumn('N', 0), '|N|Name|\n|-:|-|\n|10|__a__|\n|9|b|\n'],
    [(t) => t.align('Name', 'center'), '|Name|N|\n|:-:|-:|\n|__a__|10|\n|b|9|\n']
  ])('%s', async (edit, expected) => {
    const dashes = (table) => table.replace(/-+/g, '-')
    expect(dashes(await after(edit))).toBe(expected)
  })

  test('an edited table is laid out by the config, and nothing else is', async () => {
    const doc = await open(`${text}\n|c|\n|-|\n`)
    doc.table(1).addRow({N: 100})
    expect(String(doc)).toBe(
      '# T\n\n* x\n\n| Name  |   N |\n| ----- | --: |\n| __a__ |  10 |\n| b     |   9 |\n|       | 100 |\n\n|c|\n|-|\n'
    )
  })

  test("a value is escaped for the document's flavor and syntax", async () => {
    const cellIn = async (config, path) =>
      (await open('|a|\n|-|\n|b|\n', config, path)).table().setCell(0, 0, '<b>{x}').getCell(0, 0)
    expect(await cellIn({}, 'a.mdx')).toEqual({text: '<b>{x}', markdown: '\\<b>\\{x}'})
    expect((await cellIn({flavor: 'mkdocs'}, 'a.md')).markdown).toMatch(/^&lt;b/)
  })

  test('raised text and list items do not run together', async () => {
    const doc = await open('|a|b|\n|-|-|\n|10<sup>3</sup>|<ul><li>c</li><li>d</li></ul>|\n')
    expect(doc.table().rows).toEqual([['10³', 'c\nd']])
  })

  test('a directive keeps an edited table sorted and totalled', async () => {
    const doc = await open(
      '<!-- format-table sort=N total=N -->\n\n|K|N|\n|-|-|\n|a|2|\n|Total|2|\n'
    )
    expect(doc.table().addRow(['b', 1]).rows).toEqual([
      ['b', '1'],
      ['a', '2'],
      ['Total', '3']
    ])
  })

  test('two such tables can be edited in any order', async () => {
    const table = (...keys) =>
      `<!-- format-table sort=K -->\n\n|K|\n|---|\n|${keys.join('|\n|')}|\n`
    const doc = await open(`${table('b')}\n${table('d')}`, {alignTables: {style: 'tight'}})
    const [first, second] = doc.tables()
    second.addRow(['c'])
    first.addRow(['a'])
    expect(String(doc)).toBe(`${table('a', 'b')}\n${table('c', 'd')}`)
  })

  test('an edit that leaves the total unclear gets a message', async () => {
    const doc = await open('<!-- format-table total=N -->\n\n|K|N|\n|-|-|\n|a|2|\n|Total|2|\n')
    doc.table().addRow(['Total Recall', 7])
    expect(doc.messages).toMatchObject([{ruleId: 'unclear-total'}])
    expect(doc.table().rows.at(-1)).toEqual(['Total', '2'])
  })

  test('a further edit does not repeat that message', async () => {
    const doc = await open('<!-- format-table total=N -->\n\n|K|N|\n|-|-|\n|a|2|\n|Total|2|\n')
    doc.table().addRow(['Total Recall', 7])
    expect(doc.messages).toHaveLength(1)
    doc.table().setCell(0, 'K', 'b')
    expect(doc.messages).toHaveLength(1)
  })

  test.each([
    [text, (doc) => doc.table().setCell({Name: 'c'}, 1, 1), 'No row has'],
    [text, (doc) => doc.table().deleteRow({Name: 'a', N: 9}), 'No row has'],
    ['|a|\n|-|\n|1|\n|1|\n', (doc) => doc.table().deleteRow({a: 1}), '2 rows have'],
    [text, (doc) => doc.table().addRow({Nme: 1}), 'Did you mean `Name`'],
    [text, (doc) => doc.table().setCell(2, 0, 1), 'from 0 to 1'],
    [text, (doc) => doc.table().setCell(0, 0, {markdown: 'a|b'}), 'for each pipe'],
    [text, (doc) => doc.table(2), 'has 1 table'],
    [`${text}\n|c|\n|-|\n`, (doc) => doc.table('T'), 'has 2 tables'],
    [
      '<!-- data-table src=a.csv -->\n\n|a|\n|-|\n|1|\n\n<!-- /data-table -->\n',
      (doc) => doc.table().setCell(0, 0, 2),
      'made from a.csv'
    ]
  ])('%j refuses %s', (typed, edit, reason) => expectRefusal(typed, edit, reason))
})

test('save keeps the encoding, and refuses a file that has changed', async () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const {folder, read, write} = project({'a.md': utf16('# A\n')})
  const doc = await (await openProject(folder)).open('a.md')
  doc.section('A').setBody('é')
  await doc.save()
  expect(read('a.md')).toBe(String(utf16('# A\n\né\n')))
  write('a.md', '# Theirs\n')
  doc.section('A').setBody('b')
  await expect(doc.save()).rejects.toThrow('has changed since it was read')
  expect(read('a.md')).toBe('# Theirs\n')
})
