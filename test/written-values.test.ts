// How a value is written in each place, with the Markdown in view. The real engines judge these forms in
// test/slow/random-values.test.ts.
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import keepSource from '../packages/plugins/remark-keep-source/src/index.ts'
import format from '../packages/tools/remark/src/format.ts'
import {project} from './support/command.ts'

const region = (keys, inside = '') => `<!-- data-table ${keys} -->\n${inside}<!-- /data-table -->\n`
const lastRow = (text) => text.split('\n').findLast((line) => line.startsWith('|'))

/** The last row of a table of these rows. A second run has to change nothing. */
async function written(flavor, keys, rows, {rest = '', name = 'a.md', files = {}} = {}) {
  const page = region(`src=d.json style=compact ${keys}`) + rest
  const {run, read} = project({
    ...files,
    'tidymark.config.json': {flavor},
    'd.json': [rows].flat(),
    [name]: name.endsWith('x') ? page.replace(/<!--(.*?)-->/g, '{/*$1*/}') : page
  })
  const {stdout} = await run('--write', '--format', 'json', name)
  const text = read(name)
  await run('--write', name)
  expect(read(name)).toBe(text)
  const rules = JSON.parse(stdout).flatMap(({messages}) => messages.map(({ruleId}) => ruleId))
  return [lastRow(text)?.slice(2, -2), ...rules].join(' ! ')
}

const tag = `$${'{{ a }}'}`

test.each([
  ['gfm', '', "--force it's C:\\Users $9 a_b R&D C++", "--force it's C:\\Users $9 a_b R&D C++"],
  ['mkdocs', '', 'C++, C++ a == b == c', 'C++, C++ a == b == c'],
  ['mkdocs', '', '==a==', '&#x3D;&#x3D;a=='],
  ['mkdocs', '', 'ghp_***', 'ghp_\\*\\*\\*'],
  ['hugo', 'template="v:![{v}](i.png)"', 'a\\|b', '![`a\\`*`\\|b`*](i.png)'],
  ['jekyll', '', '$$$$', '\\$\\$\\$\\$'],
  ['pandoc', 'bold', 'a__b', '**a\\_\\_b**'],
  ['vitepress', '', 'https://e.com/a:)', '<https://e.com/a>\\:)'],
  ['vitepress', '', ':)https://e.com', '\\:)https://e.com'],
  ['pandoc', '', '_a_www.e.com/^', '_a\\_[www.e.com/\\^](http://www.e.com/^)'],
  ['jekyll', '', '--force', '\\-\\-force'],
  ['jekyll', 'code', tag, '<code>&#x24;{&#123; a }}</code>'],
  ['pandoc', '', 'C:\\Users @a/b a@b $9', 'C:\\\\Users \\@a/b a@b $9'],
  ['vitepress', '', '12:30:45', '12:30:45'],
  ['gfm', '', 'https://e.com/a?b=1&c=d_e', 'https://e.com/a?b=1&c=d_e'],
  ['gfm', '', 'See https://e.com/__init__.py.', 'See <https://e.com/__init__.py>.'],
  ['gfm', '', '(www.e.com/a_)', '([www.e.com/a\\_](http://www.e.com/a_))'],
  ['gfm', '', 'https://{a}/*b*', 'https\\://{a}/\\*b\\*'],
  ['hugo', '', 'https://e.com/a--b', '<https://e.com/a--b>'],
  ['docusaurus', '', 'https://e.com/_a_', '[https://e.com/\\_a\\_](https://e.com/_a_)'],
  ['vitepress', '', 'https://e.com/a%20b', '[https://e.com/a%20b](https://e.com/a%20b)'],
  ['gfm', 'link=v', 'a?b&c=(d)&copy;', '[a?b&c=(d)\\&copy;](a?b&c=(d)&amp;copy;)'],
  ['mkdocs', 'link=v', "a('b", "[a('b](a%28%27b)"],
  ['hugo', 'template="v:![{v}](i.png)"', "it's", "![`it's`](i.png)"],
  ['vitepress', 'template="v:![{v}](i.png)"', 'a b', '![a b](i.png)'],
  ['vitepress', 'template="v:![{v}](i.png)"', '[a]', '<img src="./i.png" alt="[a]" />'],
  ['docusaurus', '', ':tada:', ':tada: ! changed-value'],
  ['docusaurus', 'code', ':tada:', '`:tada:`'],
  ['docusaurus', '', 'a:b:c', 'a:b:c'],
  ['jekyll', 'template="v:<kbd>Alt {v}</kbd> {v}"', '*', '<kbd>Alt &#x2A;</kbd> \\*'],
  ['jekyll', 'template="v:<{v}>"', 'a+b@e.com', '[a+b@e.com](mailto:a+b@e.com)'],
  ['vitepress', '', 'git@e.com:o/r', 'git@e.com\\:o/r'],
  ['pandoc', 'markdown', 'a<ul><li>b</li></ul>', 'a<ul><li>b</li></ul> ! changed-value'],
  ['pandoc', 'markdown', '`<p>` <div>', '`<p>` \\<div>'],
  ['gfm', 'link=v', 'a@e.com', '<a@e.com>'],
  [
    'gfm',
    'maxWidth=14',
    'https://e.com/a',
    '[https://e.com/](https://e.com/a)<br />[a](https://e.com/a)'
  ],
  ['gfm', 'maxWidth=8 overflow=truncateEnd', 'ann@e.com', '[ann@e.c…](mailto:ann@e.com)'],
  ['gfm', 'maxWidth=14', 'See https://e.com/a now', 'See<br />https://e.com/a<br />now'],
  ['gfm', 'maxWidth=16 overflow=truncateEnd', 'See https://e.com/a', 'See https://e.com/a'],
  ['gfm', 'maxWidth=6 overflow=truncateEnd', 'Look at https://e.com/a', 'Look …']
])('under %s with keys %j, %j is %j', async (flavor, keys, v, expected) =>
  expect(await written(flavor, keys, {v})).toBe(expected)
)

test('under Pandoc, a price is escaped only where a formula could end', async () => {
  expect(await written('pandoc', '', {a: '$9', b: '$5'})).toBe('$9 | $5')
  expect(await written('pandoc', 'types=a:text', {a: '9$ ', b: '5$'})).toBe('9\\$&#x20; | 5$')
  expect(await written('pandoc', 'code=b', {a: '$9', b: '$HOME'})).toBe('\\$9 | `$HOME`')
})

test.each(['link=a:u', 'link=a:https://e.com/{a}'])(
  'with %s, a group of several rows gets no link',
  async (keys) => {
    const rows = ['x', 'y'].map((a) => ({g: 'g', a, u: `https://e.com/${a}`}))
    expect(await written('gfm', `group=g columns=g,a ${keys}`, rows)).toBe('g | x, y ! unsafe-link')
  }
)

test.each([
  ['bold=v', '<kbd>a</kbd>', 'g | **<kbd>a</kbd>**'],
  ['columns=v rowHeader', '[![a](b)](c)', '**[![a](b)](c)**'],
  ['maxWidth=v:3', 'See [a](b) now', 'g | See [a](b) now'],
  ['group=g columns=g,v', '[a](b)', 'g | \\*c, [a](b)']
])('with %s, a cell of another page keeps the markup of %s', async (keys, typed, expected) => {
  const {run} = project({
    'b.md': `| g | v |\n| - | - |\n| g | *c |\n| g | ${typed} |\n`,
    'a.md': region(`src=b.md format=markdown style=compact ${keys}`)
  })
  expect(lastRow((await run('a.md')).stdout)).toBe(`| ${expected} |`)
  const {stdout} = await run('table', 'b.md', 'style=compact', ...keys.split(' '))
  expect(lastRow(stdout)).toBe(`| ${expected} |`)
})

describe('a template', () => {
  const filled = (template, v, flavor = 'gfm', options = {}) =>
    written(flavor, `template='T:${template}' columns=T ${options.keys ?? ''}`, {v}, options)

  test.each([
    ['[a]({v} (b))', 'javascript:c', 'a ! unsafe-link'],
    ['[a](<{v}>)', 'javascript:c', 'a ! unsafe-link'],
    ['[a]( {v} )', 'b c', '[a](b%20c)'],
    ['[a]{v}', '(b)', '\\[a](b)'],
    ['**{v}**a', '(b)', '**(b)**&#x61;'],
    ['{v}{v}', ';&lt', ';\\&lt;&lt'],
    ['<i title="{v}">a</i>', 'slot0x', '<i title="slot0x">a</i>'],
    ['{v}@e.com', 'a', '<a@e.com>']
  ])('%s with %j is %s', async (template, v, expected) =>
    expect(await filled(template, v)).toBe(expected)
  )

  test("the site runs the tags of a template's address, and none of the data's", async () => {
    expect(await filled('[a]({{ site.url }}/{v})', tag, 'jekyll')).toBe(
      '[a](<{{ site.url }}/%24%7B%7B%20a%20%7D%7D>)'
    )
    expect(await filled('{v}', '[a]({{b}})', 'jekyll', {keys: 'markdown=v'})).toBe(
      '[a](%7B%7Bb%7D%7D)'
    )
  })

  test('a reference is a link, unless a value would choose it', async () => {
    const rest = '\n[b]: https://e.com\n'
    expect(await filled('[{v}][b] [{v}]', 'b', 'gfm', {rest})).toBe('[b][b] \\[b\\]')
  })

  test('Markdown in a label brings no second link', async () => {
    expect(await filled('[{v}](u)', '*a* [b](c)', 'gfm', {keys: 'markdown=v'})).toBe('[*a* b](u)')
  })

  test('in MDX its tags are elements, or else it warns', async () => {
    const name = 'a.mdx'
    expect(await filled('<img alt="{v}" />', 'a|{', 'gfm', {name})).toBe(
      '<img alt="a&#124;&#123;" />'
    )
    expect(await filled('<img alt="{v}">', 'a', 'gfm', {name})).toBe('<img alt="a" />')
    expect(await filled('<Badge>{v}</Badge>', 'a', 'gfm', {name})).toBe(
      '\\<Badge>a\\</Badge> ! changed-value'
    )
  })
})

describe('Markdown from elsewhere', () => {
  const rest = "\n[i]: https://e.com\n[it's i]: https://e.com\n\n[^n]: Note\n"

  test.each([
    ['[i], [a][I], [i][] and ![i]', '[i], [a][I], [i][] and ![i]'],
    ['arr[i] a[i][i] [j]', 'arr\\[i] a\\[i]\\[i] \\[j]'],
    ["[it's i]", "[it's i][it's i]"],
    ['a[^n] b[^m]', 'a[^n] b\\[^m\\]'],
    ['[a [j] b](u)', '[a \\[j\\] b](u)'],
    ['`a\nb` [c\nd](u) *e\nf*\ng', '`a b` [c d](u) *e f*<br />g'],
    ['[a\nb][i]', '[a b][i]'],
    ['* a\n* b', '\\* a<br />\\* b']
  ])('in a column, %j is %s', async (v, expected) =>
    expect(await written('gfm', 'markdown', {v}, {rest})).toBe(expected)
  )

  test.each([
    ['arr[i] [i] $x$ [j]', 'arr\\[i] \\[i] $x$ [j]'],
    ['a[j][k] a[j][i]', 'a[j][k] a\\[j]\\[i]'],
    ['[a][i]', '[a][i]']
  ])('from another page, %s is %s', async (typed, expected) => {
    const {run} = project({
      'b.md': `| v |\n| - |\n| ${typed} |\n`,
      'a.md': region('src=b.md format=markdown style=compact') + rest
    })
    expect(lastRow((await run('a.md')).stdout)).toBe(`| ${expected} |`)
  })
})

test.each([
  ['link=file', '[a/C#5%.md](a/C%235%25.md)'],
  ['template="file:[x]({file})"', '[x](a/C%235%25.md)'],
  ['template="file:[x]({+file}#b)"', '[x](a/C%235%25.md#b)']
])("%s leads to a glob's file", async (keys, expected) => {
  const {run} = project({
    'a/C#5%.md': '# A\n',
    'a.md': region(`src=a/*.md style=compact columns=file ${keys}`)
  })
  expect(lastRow((await run('a.md')).stdout)).toBe(`| ${expected} |`)
})

describe('a region with the right tree', () => {
  test.each([
    ['jekyll', '', '--force', '--force', true],
    ['jekyll', '', '--force', '&#45;&#45;force', false],
    ['hugo', 'italic', '"a"', '_\\"a\\"_', false],
    ['mkdocs', '', '<b>', '\\<b>', true],
    ['mkdocs', 'link=v', 'a?b&c', '[a?b&c](a?b\\&c)', true],
    ['mkdocs', 'link=v', 'a b', '[a b](<a b>)', false],
    ['gfm', 'link=v', 'a?b&c', '[a?b&c](a?b\\&c)', false],
    ['gfm', '', 'https://e.com/_a_', 'https\\://e.com/\\_a\\_', true]
  ])(
    'under %s %s, with %j typed as %s, is made anew: %s',
    async (flavor, keys, v, typed, isStale) => {
      const page = region(`src=d.json style=compact ${keys}`, `\n| v |\n| --- |\n| ${typed} |\n\n`)
      const {run} = project({'tidymark.config.json': {flavor}, 'd.json': [{v}], 'a.md': page})
      expect(lastRow((await run('a.md')).stdout) !== `| ${typed} |`).toBe(isStale)
      expect((await run('--check', 'a.md')).stdout.includes('stale-table')).toBe(isStale)
    }
  )
})

test('remark-stringify escapes data for the flavor too, in every run', async () => {
  const processor = remark().use(format, {
    flavor: 'jekyll',
    keepSource: false,
    dataTables: {mode: 'keep'}
  })
  const once = String(await processor.process('```csv table\na\n--force\n```\n'))
  expect(lastRow(once)).toBe('| \\-\\-force |')
  expect(String(await processor.process(once))).toBe(once)
})

describe('keep-source', () => {
  const processed = (flavor, text, edit) =>
    remark()
      .use(remarkGfm)
      .use(keepSource, {flavor})
      .use(() => (tree) => visit(tree, (node) => void edit(node)))
      .processSync(text)
  const edited = (...parts) => String(processed(...parts))
  const replacing = (from, to) => (node) => {
    for (const key of ['value', 'url', 'title', 'alt'])
      node[key] &&= node[key].replace(from, () => to)
  }

  test.each([
    ['gfm', 'An X.', 'R&D &copy;', 'An R&D \\&copy;.'],
    ['gfm', 'An X.', 'https://e.com/__a__', 'An <https://e.com/__a__>.'],
    ['gfm', 'At www.e.com/X, _a_', 'a_b?c&d', 'At www.e.com/a_b?c&d, _a_'],
    ['gfm', '<https://e.com/X>', 'a&b', '<https://e.com/a&b>'],
    ['gfm', "[a](X 'b&c')", 'd&e', "[a](d&e 'b&c')"],
    ['gfm', '[a]: <X> "X"', 'b c&d', '[a]: <b c&d> "b c&d"'],
    ['mkdocs', 'An X.', '<b>', 'An &lt;b>.'],
    ['mkdocs', '![X](X "X")', '"<', '!["&lt;](%22%3C "&#x22;<")'],
    ['jekyll', "It's {{ a }} X", `--b ${tag}`, "It's {{ a }} \\-\\-b $\\{\\{ a }}"],
    ['jekyll', '![{{ a }}]({{b}}/X.png)', 'c', '![{{ a }}]({{b}}/c.png)'],
    ['jekyll', 'An X.', 'a|b', 'An a\\|b.'],
    ['pandoc', 'An X.', 'C:\\Users', 'An C:\\\\Users.'],
    [
      'gfm',
      '| a |\n|-|\n| `X` <b title="X"> X |',
      'b\n|c',
      '| a |\n|-|\n| `b \\|c` <b title="b &#124;c"> b&#xA;\\|c |'
    ]
  ])('under %s, in %j, X becomes %j', (flavor, text, value, expected) =>
    expect(edited(flavor, text, replacing('X', value))).toBe(expected)
  )

  test.each([
    ['jekyll', '`X`', ['changed-value']],
    ['vitepress', '![X](a)', ['changed-value']],
    ['jekyll', '`{{ b }} X`', []],
    ['gfm', '`X`', []]
  ])('under %s, a tag that a plugin puts into %s gives %j', (flavor, text, rules) => {
    const {messages} = processed(flavor, text, replacing('X', tag))
    expect(messages.map(({ruleId}) => ruleId)).toEqual(rules)
  })

  test('a block that is all new keeps its tags and its typography', () => {
    const add = (node) =>
      node.type === 'root' &&
      node.children.push({type: 'paragraph', children: [{type: 'text', value: "It's {{ a }} <b>"}]})
    expect(edited('jekyll', '# A\n', add)).toBe("# A\n\nIt's {{ a }} &lt;b>\n")
  })
})

test('under Jekyll, a text table and a caption show their tags', async () => {
  const {run} = project({
    'd.json': [{v: tag}],
    'a.md': region('src=d.json as=text') + region('src=d.json caption="{{ b }} --c"')
  })
  const {stdout} = await run('--flavor', 'jekyll', 'a.md')
  expect(stdout).toMatch(/```text\n\{% raw %\}.*\n[^`]*\$\{\{ a \}\}[^`]*\{% endraw %\}\n```/)
  expect(stdout).toContain('**\\{\\{ b }} \\-\\-c**')
})
