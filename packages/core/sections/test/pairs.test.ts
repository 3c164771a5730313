import {remark} from 'remark'
import {expect, test} from 'vitest'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import {outline, removeSection} from '../src/api.ts'

const sorter = remark().use(tidymark, {reorderSections: {sort: 'alpha'}})

const pairs = [
  ['<!-- BEGIN_TF_DOCS -->', '<!-- END_TF_DOCS -->'],
  [
    '<!-- BEGINNING OF PRE-COMMIT-TERRAFORM DOCS HOOK -->',
    '<!-- END OF PRE-COMMIT-TERRAFORM DOCS HOOK -->'
  ],
  ['<!-- AUTO-GENERATED-CONTENT:START (TOC) -->', '<!-- auto-generated-content:end -->'],
  ['<!-- doc-gen CODE src=a.js -->', '<!-- end-doc-gen -->'],
  ['<!-- docs TOC -->', '<!-- /docs -->'],
  ['<!-- START doctoc generated TOC -->', '<!-- END doctoc generated TOC -->'],
  ['<!-- toc -->', '<!-- tocstop -->'],
  ['<!-- toc -->', '<!-- /toc -->'],
  ['<!--toc:start-->', '<!--toc:end-->'],
  ['<!-- ALL-CONTRIBUTORS-LIST:START - Do not remove -->', '<!-- ALL-CONTRIBUTORS-LIST:END -->'],
  ['<!-- my sponsors start -->', '<!-- my sponsors end -->'],
  ['<!-- usageStart -->', '<!-- usageEnd -->'],
  ['<!-- start -->', '<!-- end -->'],
  ['<!-- markdownlint-disable MD013 -->', '<!-- markdownlint-enable MD013 -->'],
  ['{{% note %}}', '{{% /note %}}'],
  ['{{< tabs >}}', '{{< /tabs >}}'],
  ['{% if a %}', '{% endif %}'],
  ['{%- tabs a -%}', '{%- endtabs -%}']
]

test.each(pairs)('no section crosses %s', (start, end) => {
  const text = `## Z\n\n${start}\n\n## M\n\nText\n\n${end}\n\n## A\n`
  const file = sorter.processSync(text)
  expect([String(file), file.messages.map(({ruleId}) => ruleId)]).toEqual([
    text,
    ['unmoved-section']
  ])
  expect(removeSection(sorter.parse(text), 'M').changed).toBe(false)
})

test.each(pairs)('a section takes a whole %s along', (start, end) => {
  const z = `## Z\n\n${start}\n\nText\n\n${end}\n`
  expect(String(sorter.processSync(`${z}\n## A\n`))).toBe(`## A\n\n${z}`)
})

test.each([
  ['{{< figure >}}', '{{< figure >}}'],
  ['<!-- markdownlint-disable-next-line -->', '<!-- markdownlint-enable -->'],
  ['<!-- TODO: more -->', '<!-- TODO: say so at the end -->'],
  ['`<!-- BEGIN a -->`', '`<!-- END a -->`']
])('%s and %s are no pair', (first, second) => {
  const [z, a] = [`## Z\n\n${first}\n\nText\n`, `## A\n\n${second}\n\nText\n`]
  expect(String(sorter.processSync(`${z}\n${a}`))).toBe(`${a}\n${z}`)
})

test('a comment in code starts no section, and moves with its code', () => {
  const z = '## Z\n\n{% highlight sh %}\n# nightly\n\n---\n\n<div>\n{% endhighlight %}\n'
  expect(String(sorter.processSync(`${z}\n## A\n`))).toBe(`## A\n\n${z}`)
  expect(outline(sorter.parse(z)).children.map(({title}) => title)).toEqual(['Z'])
})

test('a formula that ends late moves as typed', () => {
  const [z, a] = ['## Z\n\n$$a\n+ b$$\n', '## A\n\n$$\nc\n$$\n']
  expect(String(sorter.processSync(`${z}\n${a}`))).toBe(`${a}\n${z}`)
})

test("a build may leave out a section between a generator's comments, but not half a shortcode", () => {
  const build = ([start, end]) =>
    String(
      remark()
        .use(tidymarkBuild)
        .processSync(`## A\n\n${start}\n\n## B\n\n<!-- omit-section -->\n\n${end}\n`)
    )
  expect(build(pairs[0])).toBe('## A\n\n<!-- BEGIN_TF_DOCS -->\n\n<!-- END_TF_DOCS -->\n')
  expect(() => build(['{{% a %}}', '{{% /a %}}'])).toThrow('Cannot leave out this section')
})
