// What follows a section: its contents entry, its links, and what must not follow it.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {runFile} from '../../../../test/support/run-file.ts'

const sort = '<!-- reorder-sections sort=alpha -->\n\n'
const toc = (keys = '', list = '') =>
  `<!-- table-of-contents ${keys}-->\n${list && `\n${list}\n`}<!-- /table-of-contents -->\n\n`

/** The same in both parsers, and stable. */
async function run(text, {name = 'a.md', mode = 'print', config = {}} = {}) {
  const {folder} = project({[name]: text, 'tidymark.config.json': config})
  const result = await runFile(folder, name, mode)
  expect((await runFile(folder, name, mode, {parser: 'remark'})).output).toBe(result.output)
  expect((await runFile(folder, name, mode, {input: result.output})).output).toBe(result.output)
  return {output: result.output, ids: result.messages.map(({ruleId}) => ruleId)}
}
const sorted = async (text, options) => (await run(sort + text, options)).output.replace(sort, '')
const section = (text, ...args) =>
  project({'a.md': text}).run('section', args[0], 'a.md', ...args.slice(1))

describe('the edges of a section', () => {
  test.each([
    ['## B\n\n## A\n\n***\n\n© Us\n\n[a]: b\n', '## A\n\n## B\n\n***\n\n© Us\n\n[a]: b\n'],
    ['## B\n\n---\n\n## A\n\n---\n\nFoot\n', '## A\n\n---\n\n## B\n\n---\n\nFoot\n'],
    ['## B\n\n---\n\nb\n\n## A\n\n---\n\na\n', '## A\n\n---\n\na\n\n## B\n\n---\n\nb\n'],
    ['## B\n\n## A\n\n<div>\n\n---\n\n</div>\n', '## A\n\n<div>\n\n---\n\n</div>\n\n## B\n'],
    ['## B\n\n## A\n\n<!-- vim: tw=80 -->\n', '## A\n\n## B\n\n<!-- vim: tw=80 -->\n'],
    [
      '<!-- x-disable -->\n\n## B\n\n## A\n\n<!-- x-enable -->\n',
      '<!-- x-disable -->\n\n## A\n\n## B\n\n<!-- x-enable -->\n'
    ],
    [
      '## B\n\n## A\n\n<!-- docs -->\n\n---\n\n<!-- /docs -->\n',
      '## A\n\n<!-- docs -->\n\n---\n\n<!-- /docs -->\n\n## B\n'
    ],
    ['[](){#b}\n\n## B\n\n[](){ #a }\n\n## A\n', '[](){ #a }\n\n## A\n\n[](){#b}\n\n## B\n'],
    [
      '## C\n\n<h2 id="x">B &amp; <i>b</i></h2>\n\nb\n\n## A\n',
      '## A\n\n<h2 id="x">B &amp; <i>b</i></h2>\n\nb\n\n## C\n'
    ],
    [
      '<h3 align="center">Zippy</h3>\n\n## B\n\n## A\n',
      '<h3 align="center">Zippy</h3>\n\n## A\n\n## B\n'
    ]
  ])('%j', async (before, after) => expect(await sorted(before)).toBe(after))

  test('a removal leaves the next `<h2>` and the footer', async () => {
    expect(
      (await section('## A\n\n<h2>B</h2>\n\n## C\n\n---\n\nFoot\n', 'remove', 'A')).stdout
    ).toBe('<h2>B</h2>\n\n## C\n\n---\n\nFoot\n')
    expect((await section('## A\n\n## C\n\nc\n\n---\n\nFoot\n', 'remove', 'C')).stdout).toBe(
      '## A\n\n---\n\nFoot\n'
    )
    expect((await section('<h2>B</h2>\n\n## C\n', 'move', 'B', '--under', 'C')).stdout).toBe(
      '## C\n\n<h3>B</h3>\n'
    )
  })

  test('a build says that it publishes a footer, unless the directive stands in it', async () => {
    const omit = '<!-- omit-section -->\n\n'
    expect(await run(`## A\n\n## B\n\n${omit}---\n\nFoot\n`, {mode: 'build'})).toEqual({
      output: '## A\n\n---\n\nFoot\n',
      ids: ['kept-footer']
    })
    expect((await run(`## A\n\n## B\n\n---\n\n${omit}Secret\n`, {mode: 'build'})).output).toBe(
      '## A\n'
    )
  })

  test('in MDX, exports keep their order, and `<h2>` is a heading', async () => {
    const text = (a, b) =>
      `{/* reorder-sections sort=alpha */}\n\n${a}\n\nexport const a = 1\n\n${b}\n\nexport const b = a\n`
    expect((await run(text('<h2>B</h2>', '## A'), {name: 'a.mdx'})).output).toBe(
      text('## A', '<h2>B</h2>')
    )
  })
})

describe('names and orders', () => {
  test('a name may lack an emoji or a number, where only one heading fits', async () => {
    const order = '<!-- reorder-sections order=Install -->\n\n'
    expect(await run(`${order}## 1. Use\n\n## 2. Install\n`)).toEqual({
      output: `${order}## 2. Install\n\n## 1. Use\n`,
      ids: ['heading-numbers']
    })
    expect((await run(`${order}## Use\n\n## 📦 Install\n\n## :x: Install\n`)).ids).toEqual([
      'unknown-section'
    ])
    expect((await section('## 🛠️ Install\n\n## Use\n', 'remove', 'install')).stdout).toBe('## Use\n')
  })

  test('`natural` sorts dates by value, unless the order of day and month is a guess', async () => {
    const page = (keys, ...titles) =>
      `<!-- reorder-sections sort=natural ${keys}-->\n\n${titles.map((title) => `## ${title}\n`).join('\n')}`
    const [early, late] = ['02/01/2025', '01/02/2026']
    expect((await run(page('locale=en-GB ', late, early))).output).toBe(
      page('locale=en-GB ', early, late)
    )
    expect((await run(page('', early, late))).output).toBe(page('', late, early))
  })

  test('a directive with nothing to order says so', async () => {
    expect((await run(`## B\n\n${sort}## A\n`)).ids).toEqual(['nothing-to-order'])
  })

  test('a refused removal says "removed"', async () => {
    expect((await section('## A\n\n<div>\n\n## B\n\n</div>\n', 'remove', 'A')).stderr).toContain(
      'is not removed'
    )
  })

  test.each([
    ['# Log\n\n@## 2.0.1\n\n# 2.0.0\n\n## 1.0.1\n\n# 1.0.0\n', []],
    ['@# Log\n\n## 1.0.1\n\n# 2.0.0\n\n## 2.0.1\n\n# 3.0.0\n', ['unmoved-section']],
    ['# Log\n\n@### 2.0.1\n\n## 2.0.0\n\n### 1.0.1\n', ['no-skipped-heading']]
  ])('the changelog %j stays', async (typed, ids) => {
    const text = typed.replace('@', '<!-- reorder-sections sort=-semver deep -->\n\n')
    expect(await run(text)).toEqual({output: text, ids})
  })

  test('a preface stays first, and a version in a subsection is no release', async () => {
    const directive = '<!-- reorder-sections sort=-semver -->\n\n## About\n\n'
    const one = '## 1.0.0\n\n### Needs Node 18.1\n'
    expect((await run(`${directive}${one}\n## Old\n\n## 2.0.0\n`)).output).toBe(
      `${directive}## 2.0.0\n\n${one}\n## Old\n`
    )
  })
})

describe('a typed list of contents', () => {
  const [before, after] = ['\n## C\n\n## A\n\n## B\n', '\n## A\n\n## B\n\n## C\n']

  test.each([
    ['1. [C](#c)\n2. [A](#a)\n3. [B](#b)\n', '1. [A](#a)\n2. [B](#b)\n3. [C](#c)\n'],
    ['9) [C](#c)\n   - c\n10) [A](#a)\n    - a\n', '9) [A](#a)\n   - a\n10) [C](#c)\n    - c\n'],
    ['1. [C](#c)\n1. [A](#a)\n', '1. [A](#a)\n1. [C](#c)\n'],
    [
      '- __[C](#C)__ – c\n- [Site](https://a.b)\n- 🚀 [A](a.md#a)\n',
      '- 🚀 [A](a.md#a)\n- [Site](https://a.b)\n- __[C](#C)__ – c\n'
    ],
    [
      '> - <a href="#c">C</a>\n>\n> - [A]\n\n[a]: #a\n',
      '> - [A]\n>\n> - <a href="#c">C</a>\n\n[a]: #a\n'
    ],
    ['- [B](#b)\n- [C](#c)\n', '- [B](#b)\n- [C](#c)\n'],
    ['- See [C](#c)\n- Then [A](#a)\n', '- See [C](#c)\n- Then [A](#a)\n']
  ])('%j', async (typed, expected) => {
    expect(await run(sort + typed + before)).toEqual({output: sort + expected + after, ids: []})
  })

  test.each([
    '<!-- tidymark-ignore -->\n\n- [C](#c)\n- [A](#a)\n',
    '- [C](#c)\n  - [A](#a)\n- [B](#b)\n'
  ])('%j cannot follow', async (typed) => {
    expect(await run(sort + typed + before)).toEqual({
      output: sort + typed + after,
      ids: ['stale-contents']
    })
  })

  test('an entry follows to another parent, and goes with its section', async () => {
    const text =
      '1. [A](#a)\n2. [B](#b)\n   1. [X](#x)\n3. [C](#c)\n\n## A\n\n## B\n\n### X\n\n## C\n'
    const list = async (...args) => (await section(text, ...args)).stdout.split('\n\n')[0]
    expect(await list('move', 'A', '--under', 'C')).toBe(
      '1. [B](#b)\n   1. [X](#x)\n2. [C](#c)\n   1. [A](#a)'
    )
    expect(await list('move', 'X', '--under', 'A')).toBe(
      '1. [A](#a)\n   1. [X](#x)\n2. [B](#b)\n3. [C](#c)'
    )
    expect(await list('remove', 'B')).toBe('1. [A](#a)\n2. [C](#c)')
    expect(await run(`${text}\n<!-- omit-section -->\n`, {mode: 'build'})).toEqual({
      output: text.replace(/3.*\n/, '').replace('\n## C\n', ''),
      ids: []
    })
  })
})

test('links follow a repeated heading, in each spelling and flavor', async () => {
  const links = (one, two) =>
    `[a](<#${one}> 'T') [b](./a.md#${two}) [c] <a\nHREF='#${one}'>d</a> [e](b.md#x-1) \`[f](#x)\`\n\n| [g](#${one}) |\n| ${'-'.repeat(one.length + 6)} |\n\n[c]:  #${two}  "T"\n\n`
  const [a, b] = ['## A\n\n### X\n', '## B\n\n### X\n']
  expect(await sorted(`${links('x', 'x-1')}${b}\n${a}`)).toBe(`${links('x-1', 'x')}${a}\n${b}`)
  expect(await sorted(`${links('x', 'x_1')}${b}\n${a}`, {config: {flavor: 'mkdocs'}})).toBe(
    `${links('x_1', 'x')}${a}\n${b}`
  )
})

test.each([
  ['JSX', 'a.mdx', 'gfm', (id) => `<Card title="#x" href="#${id}" />`],
  ['`<div markdown>`', 'a.md', 'mkdocs', (id) => `<div markdown>\nSee [a](#${id}).\n</div>`],
  ['the title of an admonition', 'a.md', 'mkdocs', (id) => `!!! note "[a](#${id})"\n\n    Text`]
])('a link in %s follows a repeated heading', async (_, name, flavor, link) => {
  const directive = name === 'a.mdx' ? '{/* reorder-sections sort=alpha */}\n\n' : sort
  const [a, b] = ['## A\n\n### X\n', '## B\n\n### X\n']
  const {output} = await run(`${directive}${link('x')}\n\n${b}\n${a}`, {name, config: {flavor}})
  expect(output).toBe(`${directive}${link(flavor === 'mkdocs' ? 'x_1' : 'x-1')}\n\n${a}\n${b}`)
})

describe('table-of-contents', () => {
  const body =
    '## Q&A [*x*](y) <!-- c -->\n\n### Deep\n\n#### Deeper\n\n## Skip <!-- omit from toc -->\n\n### Kept\n\n<!-- omit in toc -->\n## No\n\n## Deep\n'
  const first = '[Q&A *x*](#qa-x-)'

  test.each([
    [
      '',
      `- ${first}\n  - [Deep](#deep)\n    - [Deeper](#deeper)\n- [Kept](#kept)\n- [Deep](#deep-1)\n`,
      {}
    ],
    ['depth=2 ordered ', `1. ${first}\n2. [Deep](#deep-1)\n`, {}],
    ['exclude="Q&A x, kept" ', '* [Deep](#deep-1)\n', {normalizeBullets: {bullet: '*'}}],
    [
      'depth=3 exclude=Skip ',
      '-   [Q&A *x*](#qa-x)\n    -   [Deep](#deep)\n-   [Deep](#deep_1)\n',
      {flavor: 'mkdocs'}
    ]
  ])('with %j', async (keys, list, config) => {
    expect((await run(`# T\n\n${toc(keys)}${body}`, {config})).output).toBe(
      `# T\n\n${toc(keys, list)}${body}`
    )
  })

  test('it has the final order, and a build drops its comments and what is omitted', async () => {
    const text = `${sort}${toc('', '- old\n')}## C\n\n<!-- omit-section -->\n\n## B\n\n## A\n`
    expect((await run(text)).output).toContain('- [A](#a)\n- [B](#b)\n- [C](#c)\n')
    expect((await run(text, {mode: 'build'})).output).toBe('- [A](#a)\n- [B](#b)\n\n## A\n\n## B\n')
    expect((await run(text, {mode: 'check'})).ids).toContain('stale-contents')
  })

  test('in MDX', async () => {
    const region = (list) =>
      `{/* table-of-contents */}\n${list}{/* /table-of-contents */}\n\n## A {/* #own */}\n\n## \\{B} {x}\n`
    expect((await run(region(''), {name: 'a.mdx'})).output).toBe(
      region('\n- [A](#own)\n- [\\{B}](#b-)\n\n')
    )
  })

  test('in MDX, `<h2>` has its own id, and a heading in a `<summary>` is listed', async () => {
    const region = (list) =>
      `{/* table-of-contents */}\n${list}{/* /table-of-contents */}\n\n<h2 className="big" id="own">A</h2>\n\n<details>\n<summary>\n\n### B\n\n</summary>\n\nText\n\n</details>\n`
    expect((await run(region(''), {name: 'a.mdx'})).output).toBe(
      region('\n- [A](#own)\n  - [B](#b)\n\n')
    )
  })

  test('a heading in a `<summary>` is listed at its own level', async () => {
    const details = (heading) => `<details><summary>${heading}</summary>\n\nText\n\n</details>\n`
    const text = `## A\n\n${details('<h3>B</h3>')}\n${details('<h2>C</h2>')}\n## D\n`
    expect((await run(toc() + text)).output).toBe(
      toc('', '- [A](#a)\n  - [B](#b)\n- [C](#c)\n- [D](#d)\n') + text
    )
  })

  test('a misspelt name in `exclude` gets a warning, and leaves nothing out', async () => {
    const page = (list) => `${toc('exclude=Licence ', list)}## Use\n\n## License\n`
    const {output, messages} = await runFile(project().folder, 'a.md', 'print', {input: page('')})
    expect(output).toBe(page('- [Use](#use)\n- [License](#license)\n'))
    expect(messages).toMatchObject([
      {ruleId: 'unknown-section', reason: expect.stringContaining('Did you mean `License`?')}
    ])
  })

  test('a comment without its closer is not ours, and a heading is never overwritten', async () => {
    const lone = '<!-- table-of-contents max=3 -->\n\n## A\n'
    expect(await run(lone, {mode: 'build'})).toEqual({output: lone, ids: []})
    expect(await run(toc('', '## A\n'))).toEqual({
      output: toc('', '## A\n'),
      ids: ['invalid-directive']
    })
  })

  test('the commands keep it fresh', async () => {
    const text = `${toc('depth=2 ', '- [A](#a)\n- [B](#b)\n')}## A\n\n## B\n`
    expect((await section(text, 'move', 'A', '--under', 'B')).stdout).toBe(
      `${toc('depth=2 ', '- [B](#b)\n')}## B\n\n### A\n`
    )
    expect((await section(text, 'rename', 'A', 'New')).stdout).toContain(
      '- [New](#new)\n- [B](#b)\n'
    )
  })
})
