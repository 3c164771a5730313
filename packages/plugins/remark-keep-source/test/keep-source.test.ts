import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkToc from 'remark-toc'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {shape} from '../../../../test/support/shape.ts'
import remarkKeepSource, {setMarker, setPrinter} from '../src/index.ts'

const text = (value) => ({type: 'text', value})
const paragraph = (value) => ({type: 'paragraph', children: [text(value)]})
const item = (value) => ({type: 'listItem', children: [paragraph(value)]})

/** Change the first node of a type, print, and confirm that the output parses to the new tree. */
function change(input, type, edit, plugins = []) {
  const processor = remark().use([remarkGfm, remarkFrontmatter, ...plugins, remarkKeepSource])
  const tree = processor.parse(input)
  visit(tree, type, (node, _, parent) => {
    edit(node, parent)
    return false
  })
  const output = processor.stringify(tree)
  expect(shape(processor.parse(output))).toEqual(shape(tree))
  return output
}
const set = (fields) => (node) => Object.assign(node, fields)
const replace = (from, to) => (node) => Object.assign(node, {value: node.value.replace(from, to)})
const splice =
  (...args) =>
  (node) =>
    node.children.splice(...args)
const reverse = (node) => node.children.reverse()

describe('without a change', () => {
  test.each(['', '\n\n', '\uFEFFa\r\nb', 'a\rb\r', '+ __a__  \n\n\n\n1) x\t\n1) \0'])(
    '%j',
    (input) => {
      expect(remark().use(remarkKeepSource).processSync(input).value).toBe(input)
    }
  )

  test('the byte-order mark of a file of bytes stays', () => {
    const file = remark().use(remarkKeepSource).processSync(Buffer.from('\uFEFF+ a'))
    expect(file.value).toBe('\uFEFF+ a')
  })
})

describe('inline changes', () => {
  test('an edited text keeps what is around the edit, and only the new part is escaped', () => {
    const input = '&copy; [[Wiki]] old 2 * 3 \\_ _it_\n'
    expect(change(input, 'text', replace('old', '*new*'))).toBe(
      '&copy; [[Wiki]] \\*new\\* 2 * 3 \\_ _it_\n'
    )
  })

  test('the parts of a split text stay as typed', () => {
    const link = {type: 'link', url: '/b', children: [text('@b')]}
    const edit = splice(0, 1, text('[[a]] © '), link, text(' 2 * 3'))
    expect(change('[[a]] &copy; @b 2 * 3', 'paragraph', edit)).toBe('[[a]] &copy; [@b](/b) 2 * 3')
  })

  test("a link's new URL leaves its text and its neighbours", () => {
    expect(change('> _a_ [__b__](x)\nlazy  \n>c\n', 'link', set({url: 'y z'}))).toBe(
      '> _a_ [__b__](<y z>)\nlazy  \n>c\n'
    )
  })

  test("a heading's new depth leaves its text", () => {
    expect(change('__A__ [b]\n===\ntext\n', 'heading', set({depth: 3}))).toBe(
      '### __A__ [b]\ntext\n'
    )
  })

  test("a heading's new text leaves its underline", () => {
    expect(change('Old\n=====\n', 'text', replace('Old', 'New'))).toBe('New\n=====\n')
  })

  test('emphasis is printed anew where its typed marker would stop working', () => {
    expect(change('[[x]] _a_', 'paragraph', splice(2, 0, text('b')))).toBe('[[x]] *a*b')
  })

  test('typed text is escaped where it comes to start a line', () => {
    expect(change('`a`# b', 'paragraph', splice(0, 1))).toBe('\\# b')
  })
})

describe.each([
  ['the top level', 'root', '', '', '', []],
  ['a quote', 'blockquote', '> ', '> ', '', []],
  ['a list item', 'listItem', '1)  ', '    ', '', []],
  ['a footnote', 'footnoteDefinition', '[^a]: ', '    ', '', []],
  ['JSX', 'mdxJsxFlowElement', "<A  b='c'>\n\t", '\t', '\n</A>', [remarkMdx]],
  ['a directive', 'containerDirective', ':::note{a=b}\n', '', '\n:::', [remarkDirective]]
])('blocks in %s', (_, type, first, rest, end, plugins) => {
  describe.each(['\n', '\r\n'])('with %j', (eol) => {
    const inside = (markdown) =>
      `${first}${markdown.replace(/\n(.*)/g, (_, line) => `\n${line ? rest + line : rest.trimEnd()}`)}${end}\n`.replaceAll(
        '\n',
        eol
      )
    const edited = (edit) => change(inside('__a__\nb\n\n~~~\nc\n~~~\n\n+ d'), type, edit, plugins)

    test('insert', () => {
      expect(edited(splice(1, 0, paragraph('x*\ny')))).toBe(
        inside('__a__\nb\n\nx\\*\ny\n\n~~~\nc\n~~~\n\n+ d')
      )
    })
    test('delete', () => {
      expect(edited(splice(0, 1))).toBe(inside('~~~\nc\n~~~\n\n+ d'))
    })
    test('move', () => {
      expect(edited(reverse)).toBe(inside('+ d\n\n~~~\nc\n~~~\n\n__a__\nb'))
    })
    test('wrap', () => {
      const wrap = (node) =>
        node.children.unshift({type: 'blockquote', children: node.children.splice(0, 2)})
      expect(edited(wrap)).toBe(inside('> __a__\n> b\n>\n> ~~~\n> c\n> ~~~\n\n+ d'))
    })
    test('edit text', () => {
      const edit = (node) => replace('b', 'e')(node.children[0].children[1])
      expect(edited(edit)).toBe(inside('__a__\ne\n\n~~~\nc\n~~~\n\n+ d'))
    })
  })
})

describe('new neighbours', () => {
  test('a block that leaves its containers loses their prefixes', () => {
    const unwrap = (root) =>
      root.children.push(root.children[0].children[0].children[0].children.pop())
    expect(change('> - a\n>\n>   ~~~\n>    b\n>   ~~~\n', 'root', unwrap)).toBe(
      '> - a\n\n~~~\n b\n~~~\n'
    )
  })

  test('a new block is indented with tabs where its neighbours are', () => {
    expect(change('-\ta\n\n\tb\n', 'listItem', splice(2, 0, paragraph('c')))).toBe(
      '-\ta\n\n\tb\n\n\tc\n'
    )
  })

  test('two lists that come to touch get different markers', () => {
    expect(change('- a\n\nx\n\n-   b\n', 'root', splice(1, 1))).toBe('- a\n\n*   b\n')
  })

  test('a blank line is added only where blocks would fuse', () => {
    expect(change('a\n# b\nc\n', 'root', splice(1, 1))).toBe('a\n\nc\n')
    expect(change('a\n# b\n# c\n', 'root', splice(1, 1))).toBe('a\n# c\n')
  })

  test.each([
    ['a lazy line does not become an underline', '> a\n===\n', 'a\n\\===\n'],
    ['code behind a tab stays code', '>\t  a\n', '```\na\n```\n']
  ])('out of its quote, %s', (_, text, expected) => {
    expect(
      change(text, 'root', (root) => {
        root.children = root.children[0].children
      })
    ).toBe(expected)
  })

  test('an open fence is closed when something comes after it', () => {
    expect(change('a\n\n```\nb\n', 'root', reverse)).toBe('```\nb\n```\n\na\n')
  })

  test('indented blocks do not slip into a list', () => {
    expect(change('- a\n\nx\n\n    b\n', 'root', splice(1, 1))).toBe('- a\n\n```\nb\n```\n')
    expect(change('- a\n\nx\n\n  # b\n', 'root', splice(1, 1))).toBe('- a\n\n# b\n')
  })
})

describe('lists and tables', () => {
  test("a new item takes the list's marker, indentation and looseness", () => {
    expect(change(' + a\n +   b\n', 'list', splice(1, 0, item('x')))).toBe(' + a\n + x\n +   b\n')
    expect(change('1) a\n\n2) b\n', 'list', splice(2, 0, item('x')))).toBe('1) a\n\n2) b\n\n3) x\n')
  })

  test('the list still starts at its number when the first item goes', () => {
    expect(change('9. a\n10. b\n    c\n', 'list', splice(0, 1))).toBe('9. b\n   c\n')
  })

  test('a ticked box leaves the rest of the list', () => {
    expect(change('+ [ ] _a_\n+ b\n', 'listItem', set({checked: true}))).toBe('+ [x] _a_\n+ b\n')
  })

  test('a list can be made loose and tight', () => {
    expect(change('+ a\n+ b\n', 'list', set({spread: true}))).toBe('+ a\n\n+ b\n')
    expect(change('+ a\n\n+ b\n', 'list', set({spread: false}))).toBe('+ a\n+ b\n')
  })

  test('rows and cells that did not change stay as typed', () => {
    const input = '> a|b\n> -|-\n> |1  |__2__|\n> 3|4\n'
    expect(change(input, 'table', splice(1, 1))).toBe('> a|b\n> -|-\n> 3|4\n')
    expect(change(input, {value: '1'}, set({value: 'x|y'}))).toBe(
      '> a|b\n> -|-\n> |x\\|y  |__2__|\n> 3|4\n'
    )
  })
})

describe('in a pipeline', () => {
  const shout = () => (tree) => visit(tree, 'text', (node) => void replace('a', 'A')(node))

  test('the order of plugins does not matter, and remark-stringify is optional', () => {
    for (const plugins of [
      [remarkKeepSource, shout, remarkParse, remarkStringify],
      [remarkParse, shout, remarkKeepSource]
    ]) {
      expect(String(unified().use(plugins).processSync('+ _a_'))).toBe('+ _A_')
    }
  })

  test("new nodes follow remark-stringify's options", () => {
    const add = () => (tree) => void tree.children.push({type: 'thematicBreak'})
    const processor = remark().use(remarkKeepSource).use(remarkStringify, {rule: '_'}).use(add)
    expect(String(processor.processSync('a\n'))).toBe('a\n\n___\n')
  })

  test('a plugin may return a copy of the tree', () => {
    const processor = remark().use([remarkKeepSource, () => (tree) => structuredClone(tree), shout])
    expect(String(processor.processSync('+ _a_\n+ __b__'))).toBe('+ _A_\n+ __b__')
  })

  test('a tree that was parsed elsewhere is compared with the file', () => {
    const tree = remark().parse('+ _a_\n+ __b__')
    shout()(tree)
    expect(remark().use(remarkKeepSource).stringify(tree, '+ _a_\n+ __b__')).toBe('+ _A_\n+ __b__')
  })

  test('a compiler to HTML is left alone', () => {
    const processor = remark().use([remarkKeepSource, remarkRehype, rehypeStringify])
    expect(String(processor.processSync('_a_'))).toBe('<p><em>a</em></p>')
  })

  test('remark-toc changes only the contents list', () => {
    const processor = remark().use([remarkToc, remarkKeepSource])
    expect(String(processor.processSync('Contents\n--\n\nA_b_\n--\n+ __c__'))).toBe(
      'Contents\n--\n\n* [A_b\\_](#a_b_)\n\nA_b_\n--\n+ __c__'
    )
  })

  test('plugins can hand in a printer and a marker', () => {
    const plugin = () => (tree) => {
      const [list] = tree.children
      const [heading] = list.children[0].children
      setMarker(list, '+')
      setPrinter(heading, (state, info) => `${state.containerPhrasing(heading, info)}\n===`)
    }
    expect(String(remark().use([plugin, remarkKeepSource]).processSync('- # __a__\r\n'))).toBe(
      '+ __a__\r\n  ===\r\n'
    )
  })
})
