import {remark} from 'remark'
import remarkGemoji from 'remark-gemoji'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkSmartypants from 'remark-smartypants'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import remarkKeepSource from '../src/index.ts'

const run = (input, ...plugins) =>
  String(
    remark()
      .use([remarkGfm, ...plugins, remarkKeepSource])
      .processSync(input)
  )

test.each([
  ['> [!NOTE]\n> Done :tada:\n', '> [!NOTE]\n> Done 🎉\n'],
  ['[[a]] :tada: 2 * 3 &copy; :cat: snake_case \\#\n', '[[a]] 🎉 2 * 3 &copy; 🐱 snake_case \\#\n'],
  ['# __[[a]] :tada:__ [b] #\n', '# __[[a]] 🎉__ [b] #\n'],
  ['|[a] :tada: * |b|\n|-|-|\n', '|[a] 🎉 * |b|\n|-|-|\n'],
  ['* [a]  b :tada:\r\n  [c] &x;\r\n', '* [a]  b 🎉\r\n  [c] &x;\r\n'],
  ['> [!NOTE]\n> [[a]] :tada: me@example.com\n', '> [!NOTE]\n> [[a]] 🎉 me@example.com\n'],
  ['[[a]] :tada: [www.example.com * b\n', '[[a]] 🎉 [www.example.com * b\n']
])('remark-gemoji changes only the emoji in %j', (input, output) => {
  expect(run(input, remarkGemoji)).toBe(output)
})

test('remark-smartypants changes only the quotes', () => {
  expect(run("It's [[Page]], a * b, isn't it\n", remarkSmartypants)).toBe(
    'It’s [[Page]], a * b, isn’t it\n'
  )
})

test('new text between typed text is still escaped', () => {
  const edit = () => (tree) =>
    visit(tree, 'text', (node) => {
      node.value = node.value.replaceAll('x', '*y*').replace('😀', '😁')
    })
  expect(run('x [[a]] 😀 x [b]\n', edit)).toBe('\\*y\\* [[a]] 😁 \\*y\\* [b]\n')
})

test('a copy of the root keeps its source, also where `stringify` gets no file', () => {
  const processor = remark()
    .use(() => (tree) => ({...tree, children: tree.children.slice(1)}))
    .use(remarkKeepSource)
  const tree = processor.runSync(processor.parse('a\n\n+ __b__ [[c]]\n'))
  expect(processor.stringify(tree)).toBe('+ __b__ [[c]]\n')
})

describe('JSX', () => {
  const edit = (input, change) =>
    run(
      input,
      remarkMdx,
      () => (tree) =>
        visit(tree, (node) => {
          if (node.name === 'A') change(node)
        })
    )

  test.each([
    '<A b="old">\n* __c__ [[d]]\n\n\n|e|\n|-|\n</A>\n',
    "<A  x='1' b=\"old\" {...{y: '}'}} z>\n\n    _c_\n\n</A>\n",
    '<A\n  x={{a: "}"}}\n  b="old"\n/>\n',
    '> <A\n>   x\n>   b="old">\n> # c #\n> </A>\n',
    'Text <A x=\'1\' b="old">__c__ [[d]]</A> and <A x=\'1\' b="old"/>\n',
    '<B>\n<A b="old">\n<C>\n+ c\n</C>\n</A>\n</B>\n',
    '* a\r\n\r\n  <A b="old">\r\n  __c__\r\n  </A>\r\n'
  ])('only the changed attribute is new in %j', (input) => {
    const change = ({attributes}) => {
      attributes.find(({name}) => name === 'b').value = 'new'
    }
    expect(edit(input, change)).toBe(input.replaceAll('old', 'new'))
  })

  test('an element gets another name, and gains and loses attributes', () => {
    const change = (node) => {
      node.name = 'Tabs'
      node.attributes = [node.attributes[1], {type: 'mdxJsxAttribute', name: 'z', value: '"'}]
    }
    expect(edit("<A x y='1'>\n__c__\n</A>\n", change)).toBe(
      '<Tabs y=\'1\' z="&#x22;">\n__c__\n</Tabs>\n'
    )
  })
})

test('nodes from a second parse keep their typed text', () => {
  function addEntry() {
    return (tree) =>
      void tree.children.splice(1, 0, ...this.parse('## [1.3.0]\n\n* __a__ 2 * 3').children)
  }
  expect(
    String(remark().use(remarkKeepSource).use(addEntry).processSync('# Log\r\n\r\n_End_\r\n'))
  ).toBe('# Log\r\n\r\n## [1.3.0]\r\n\r\n* __a__ 2 * 3\r\n\r\n_End_\r\n')
})

test('nodes under a new root keep their typed text', () => {
  const processor = remark().use(remarkKeepSource)
  const {children} = processor.parse('# A\n\n+ [[b]] __c__\n\nd_e\n')
  expect(processor.stringify({type: 'root', children: children.slice(1)})).toBe(
    '+ [[b]] __c__\n\nd_e\n'
  )
})
