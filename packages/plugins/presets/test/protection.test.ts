import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import * as engine from '../../../tools/engine/src/index.ts'
import {openEngine} from '../../../tools/project/src/config/open-engine.ts'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import lint from '../../../tools/remark/src/lint.ts'
import alignTables from '../../remark-align-tables/src/index.ts'
import keepSource from '../../remark-keep-source/src/index.ts'
import normalizeBullets from '../../remark-normalize-bullets/src/index.ts'

const format = (text, options) => String(remark().use(tidymark, options).processSync(text))
const rulesOf = (text, options) =>
  remark()
    .use(lint, {'bullet-style': 'off', 'table-format': 'off', ...options})
    .processSync(text)
    .messages.map(({ruleId}) => ruleId)
const command = await openEngine({options: {}}, false)

const code = '- old\n+ new\n\n#### deep\n\n|a|\n|-|\n|1|2|\n\n* * * * * run.sh'
const protectedTexts = [
  `{% highlight diff %}\n${code}\n{% endhighlight %}`,
  `{%- codeblock lang:sh -%}\n${code}\n{%- endcodeblock -%}`,
  `{% comment %}\n${code}\n- last\n{% endcomment %}`,
  '{% highlight md %}\n```\n+ a\n{% endhighlight %}',
  '{% highlight html %}\n<pre>\n+ a\n{% endhighlight %}',
  '{% include note.html text="\n+ a\n" %}',
  `{{< highlight sh >}}\n${code}\n{{< /highlight >}}`,
  `{{<own a="b">}}\n{{< own >}}\nx\n{{< /own >}}\n${code}\n{{</ own >}}`,
  '{{< own\n  a="b" >}}\n+ a\n{{< /own >}}',
  `<%\n${code}\n%>`,
  `{::comment}\n${code}\n{:/comment}`,
  `:::{code-block} diff\n${code}\n:::`,
  '::::{raw} html\n:::\n+ a\n::::',
  '::: {.mermaid}\n+ a\n:::',
  '$$a\n+ b$$',
  '$$\na\n+ b$$',
  '$$a\n\n+ b\n$$',
  'So $$\na\n+ b\n$$',
  '$$\na\n+ b\n$$ {#eq-a}',
  '> $$a\n> + b$$',
  '1. $$a\n   + b$$',
  '\\[\na\n=\nb\n+ c\n\\]',
  '\\\\[\na\n\n+ c\n\\\\]',
  'So \\(a\n+ b\\) holds.',
  'So \\[a = b\n+ c\\] holds.',
  '\\begin{align*}\n\\begin{cases}\na\n\\end{cases}\n\n+ b\n\\end{align*}',
  'So $a\n+ b$ holds.',
  '<div>\n```diff\n a\n\n+ b\n```\n</div>',
  '</div>\n~~~\n a\n\n+ b\n~~~',
  'Sign  Means\n----  -----\n+     adds\n*     times',
  '----  -----\n+     adds\n\n*     times\n----  -----',
  '+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n+---+---+',
  'Term\n: * a\n  * b\n\n  * c',
  'Term\n: ```\n  a\n\n  + b\n  ```',
  '<!-- tidymark-ignore -->\n|a|\n|-|\n|1|2|'
]

describe.each(protectedTexts)('%j', (text) => {
  const before = `## A\n\n* before\n\nText\n\n${text}\n\n* after\n\n${text}\n\n|a|\n|-|\n`
  const after = `## A\n\n- before\n\nText\n\n${text}\n\n- after\n\n${text}\n\n| a   |\n| --- |\n`
  const crlf = (own) => `\uFEFF${own.replaceAll('\n', '\r\n')}`

  test('stays, and the Markdown around it is tidied', async () => {
    expect(format(before)).toBe(after)
    expect(format(after)).toBe(after)
    expect(format(crlf(before))).toBe(crlf(after))
    const {output, messages} = await engine.rewrite(command, {path: 'a.md', text: before})
    expect([output, messages]).toEqual([after, []])
  })

  test('stays with single plugins, and gets no message', () => {
    const processor = remark().use([remarkGfm, normalizeBullets, alignTables, keepSource])
    expect(String(processor.processSync(before))).toBe(after)
    expect(rulesOf(before)).toEqual([])
  })
})

test('remark-stringify keeps the markers in a range too', () => {
  const text = '{% highlight diff %}\n\n+ new\n\n{% endhighlight %}\n\n+ after\n'
  expect(String(remark().use(normalizeBullets).processSync(text))).toBe(
    text.replace('+ after', '- after')
  )
})

test.each([
  '`{% highlight c %}`\n\n* a\n\n`{% endhighlight %}`',
  '```\n{% highlight c %}\n```\n\n* a\n\n{% endhighlight %}',
  '    {{< x >}}\n\n* a\n\n{{< /x >}}',
  '{% highlight c %}\n\n* a',
  '{% raw %}\n\n* a\n\n{% endraw %}',
  '{% if x %}\n\n* a\n\n{% endif %}',
  '{{< x />}}\n\n* a\n\n{{< x >}}b{{< /x >}}',
  '{{< x >}}\n\n* a\n\n{{< x >}}b{{< /x >}}',
  '{{</* x */>}}\n\n* a\n\n{{</* /x */>}}',
  '<% if x %>\n\n* a\n\n<% end %>',
  ':::{code-block}\n\n* a',
  '::: warning\n* a\n:::',
  '$$ a\n\n* a',
  '$$ a\n\n* a\n\n$$\nb\n$$',
  'It costs $$.\n\n* a\n\nOr $$ more.',
  '$$\n\n* a\n\n```sh\necho $$\n```',
  '* a: $$\n* b: $$',
  '* $5 or\n* US$9',
  '* $HOME\n* $PATH',
  '* \\[a] b\n* c\\]',
  '* see \\[this and\n* that\\]',
  'See \\[1\n\n* a\n\nand 2\\]',
  '\\begin{x}\n\n* a',
  '--- ---\n\n* a',
  'Term\n: text\n\n* a'
])('%j protects nothing', (text) => {
  expect(format(text)).toBe(text.replace(/^\* /gm, '- '))
})

test('a closer in real code leaves that code as it is', () => {
  const text = '{{< x >}}\n\n```\n{{< /x >}}\n\n+ a\n```\n\n* b\n'
  expect(format(text)).toBe(text.replace('* b', '- b'))
})

test('each of many ranges that lead the parser astray is read past', async () => {
  const part = '$$a\n+ b$$\n\n* c\n\n</div>\n```\n\n+ d\n```\n\n* c\n\nText\n\n'
  const {output} = await engine.format(command, {path: 'a.md', text: part.repeat(500)})
  expect(output).toBe(part.replaceAll('* c', '- c').repeat(500))
})

test('what was hidden from the parser is in the tree', () => {
  const tree = remark().use(tidymark).parse('$$a\n+ b$$\n\n* c\n')
  expect(tree.children[0].children[0].value).toMatch(/^\$\$a\n\+ b\$\$$/)
})

test('a row stays where a range holds its pipe, or runs through it', () => {
  const rows = '|$a|b$|\n|<%= a || b %>|c|\n{% comment %}\n|1|2|\n{% endcomment %}\n'
  expect(format(`|a|b|\n|-|-|\n${rows}|$$|$$|\n`)).toBe(
    `| a   | b   |\n| --- | --- |\n${rows}| $$  | $$  |\n`
  )
  expect(rulesOf(`|a|b|\n|-|-|\n${rows}|$$|$$|\n`)).toEqual(['table-column-count'])
})

test('a directive or data fence in code is text', () => {
  const text =
    '# A\n\n{% highlight md %}\n<!-- omit-section -->\n\n```csv table\na\n```\n{% endhighlight %}\n'
  expect(String(remark().use(tidymarkBuild).processSync(text))).toBe(text)
})

test("a project's own pairs may be comments, and are checked", () => {
  const protect = [['<!-- a (b) -->', '<!-- /a -->']]
  const text = '<!-- a (b) -->\n\n# A\n\n### B\n\n+ a\n\n<!-- /a -->\n\n* b\n'
  expect(format(text, {protect})).toBe(text.replace('* b', '- b'))
  expect([rulesOf(text), rulesOf(text, {protect})]).toEqual([['no-skipped-heading'], []])
  expect(() => format('', {protect: [['a']]})).toThrow('expected a list of pairs')
})

test.each(['---\nmarp: true\n---\n\n* a\n\nb\n\n+ c\n', '* a\n*\n', '> * a\n> *\n'])(
  'the markers of %j carry meaning',
  (text) => expect(format(text)).toBe(text)
)

describe("Docusaurus's MDX", () => {
  const mdx = (text, preset = tidymark) =>
    String(remark().use(remarkMdx).use(preset).processSync(text))

  test('comments and heading ids are read, and stay as typed', () => {
    const kept =
      '## A {#a}\n\n<!--\n/* a */ {b <c\n\n+ d\n-->\n\nText <!-- e --> `<!--` and\n\n```html\n<!-- f -->\n```\n\n<A b="<!-- c -->" />\n\n'
    expect(mdx(`${kept}* a\n`)).toBe(`${kept}- a\n`)
  })

  test('directives work in those comments', () => {
    expect(mdx('<!-- reorder-sections order="#a, *" -->\n\n## B\n\n## Z {#a}\n')).toBe(
      '<!-- reorder-sections order="#a, *" -->\n\n## Z {#a}\n\n## B\n'
    )
  })

  test('braces in a formula that ends late are no JavaScript', () => {
    expect(mdx('$$\n\\frac{1 2}{3}\n+ b$$\n\n* a\n')).toBe('$$\n\\frac{1 2}{3}\n+ b$$\n\n- a\n')
  })
})

describe('no false warning', () => {
  test.each([
    '# A\n\n<h2>B</h2>\n\n### C',
    '# A\n\n<h4>B</h4>\n\n## C',
    '<h1>A</h1>\n\n### C',
    '### A\n\n# [Linux](#tab/linux)\n\n#### B',
    '# A\n\n### [Linux](#tab/linux)',
    '|a|b|\n|-|-|\n/// caption | #id',
    '|a|b|\n|-|-|\nTable: Parts',
    '|a|b|\n|-|-|\n--8<-- "rows.md"',
    'Text\n$$\n|a|b|\n|c|d|\n$$'
  ])('%j', (text) => expect(rulesOf(text)).toEqual([]))

  test.each([
    '# A\n\n<!-- <h2>B</h2> -->\n\n### C',
    '# A\n\n<h2>B</h2>\n\n#### C',
    '# A\n\n### [Linux](#tab/linux)\n\n### B'
  ])('%j still skips a level', (text) => expect(rulesOf(text)).toEqual(['no-skipped-heading']))
})

test('where the parser is led astray time after time, no range is changed', async () => {
  // Each fence is under a line that the guess does not take for HTML, and so costs a round.
  const part = '<div>\ntext\n```\na\n\n+ b\n```\n\nText\n\n* c\n\n'
  const {output} = await engine.format(command, {path: 'a.md', text: part.repeat(30)})
  expect(output.match(/^\+ b$/gm)).toHaveLength(30)
  expect(output).toContain('- c')
})
