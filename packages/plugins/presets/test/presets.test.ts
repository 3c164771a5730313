import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {documents} from '../../../../test/support/documents.ts'
import {render} from '../../../../test/support/render.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {asTransformer} from '../../../core/document/src/index.ts'
import {loadSatteri} from '../../../core/parser/src/index.ts'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import tidymarkLint from '../../../tools/remark/src/lint.ts'
import {lintSteps} from '../src/lint-steps.ts'

const fence = '```csv table\na,n\nx,1\n```\n'
const table = '| a   |   n |\n| --- | --: |\n| x   |   1 |\n'

test('the format preset takes options, and false turns a part off', () => {
  const processor = remark().use(tidymark, {normalizeBullets: {bullet: '*'}, alignTables: false})
  expect(String(processor.processSync('+ a\n\n|b|\n|-|\n'))).toBe('* a\n\n|b|\n|-|\n')
})

test('front matter and math are not taken for lists', () => {
  const input = '+++\n* a\n+++\n\n$$\n+ b\n$$\n'
  expect(String(remark().use(tidymark).processSync(input))).toBe(input)
})

test('what each plugin changed is counted', () => {
  const input = `<!-- reorder-sections sort=alpha -->\n\n# b\n\n* x\n\n# a\n\n|c|\n|-|\n\n${fence}`
  expect(remark().use(tidymark).processSync(input).data.tidymark).toMatchObject({
    reorderSections: 2,
    dataTables: 1,
    alignTables: 1,
    normalizeBullets: 1
  })
})

test('in MDX a region has MDX comments', () => {
  expect(String(remark().use([tidymark, remarkMdx]).processSync(fence))).toBe(
    `${fence}\n{/* data-table */}\n\n${table}\n{/* /data-table */}\n`
  )
})

test('the build preset runs before remark-rehype, and a kept fence builds into one table', () => {
  const formatted = String(remark().use(tidymark).processSync(fence))
  const processor = unified().use([remarkParse, tidymarkBuild, remarkRehype, rehypeStringify])
  expect(String(processor.processSync(formatted))).toBe(render(table))
})

test('lists stay apart when the directive between them is dropped', () => {
  const built = remark().use(tidymarkBuild).processSync('- a\n\n<!-- tidymark-ignore -->\n\n- b\n')
  expect(String(built)).toBe('- a\n\n* b\n')
})

test('an error fails a build, but not formatting', () => {
  const input = '```json table\n[\n{"a": }]\n```\n'
  expect(() => remark().use(tidymarkBuild).processSync(input)).toThrow('Unexpected `}` in JSON')
  expect(remark().use(tidymark).processSync(input).messages).toMatchObject([{line: 3, fatal: true}])
})

test('the lint preset reads GFM and takes severities', () => {
  const processor = remark().use(tidymarkLint, {'no-skipped-heading': 'error'})
  expect(processor.processSync('# a\n### b\n\n|a|\n|-|\n|1|2|').messages).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ruleId: 'no-skipped-heading', fatal: true}),
      expect.objectContaining({ruleId: 'table-column-count', fatal: false})
    ])
  )
})

test.each([
  [
    tidymark,
    {alignTable: {}},
    'Unknown option `alignTable` in `tidymark`. Did you mean `alignTables`?'
  ],
  [tidymarkBuild, {dataTables: {mode: 'kep'}}, 'Did you mean `keep`?'],
  [tidymarkLint, {'no-skipped-headings': 'warn'}, 'Did you mean `no-skipped-heading`?']
])('a wrong option is named, with the nearest right one', (preset, options, message) => {
  expect(() => remark().use(preset, options).freeze()).toThrow(message)
})

const layouts = fc.record({
  alignTables: fc.record({
    style: fc.constantFrom('aligned', 'compact', 'tight'),
    outerPipes: fc.constantFrom('always', 'preserve'),
    padDelimiter: fc.boolean(),
    padLastColumn: fc.boolean(),
    fillRows: fc.boolean()
  }),
  normalizeBullets: fc.record({
    bullet: fc.constantFrom('-', '*', '+', 'consistent', ['*', '-']),
    adjacent: fc.constant('separate')
  })
})
const withoutLayout = (text) => text.replace(/[-*+|: \t]/g, '')

test('random documents render as before, keep their text, and are stable', () => {
  const property = fc.property(documents, layouts, (document, options) => {
    const processor = remark().use(tidymark, options)
    const output = String(processor.processSync(document))
    expect(render(output), JSON.stringify(output)).toBe(render(document))
    expect(withoutLayout(output)).toBe(withoutLayout(document))
    expect(String(processor.processSync(output))).toBe(output)
  })
  fc.assert(property, runs(150))
})

test('joining lists changes only their markers', async () => {
  const processors = [[], [loadSatteri(false)]].map((parser) =>
    remark().use(parser).use(tidymark, {alignTables: false})
  )
  const property = fc.property(documents, fc.constantFrom(0, 1), (document, parser) => {
    const output = String(processors[parser].processSync(document))
    expect(output.replace(/[*+]/g, '-')).toBe(document.replace(/[*+]/g, '-'))
    expect(String(processors[parser].processSync(output))).toBe(output)
  })
  fc.assert(property, runs(200))
})

test('a rule with a fix reports exactly what formatting changes, and changes nothing itself', () => {
  const extras = fc.constantFrom(
    '',
    `${fence}\n`,
    '<!-- format-table sort=-a align=center -->\n\n```csv table\na\n1\n2\n```\n\n',
    '<!-- format-table sort=-a -->\n\n',
    '<!-- reorder-sections order=z -->\n\n# y\n\n# z\n\n'
  )
  const property = fc.property(extras, documents, layouts, (extra, body, options) => {
    const linter = remark()
      .use(remarkGfm)
      .use(function () {
        return asTransformer(this, lintSteps({}, options))
      })
    const asksForWrite = (text) => {
      const [tree, file] = [linter.parse(text), new VFile(text)]
      linter.runSync(tree, file)
      expect(tree).toEqual(linter.parse(text))
      return file.messages.some(({fixable}) => fixable)
    }
    const input = extra + body
    const output = String(remark().use(tidymark, options).processSync(input))
    expect([asksForWrite(input), asksForWrite(output)]).toEqual([output !== input, false])
  })
  fc.assert(property, runs(60))
})

test('under mdsvex, data that it has escaped already is escaped only once', () => {
  const contents = '```json table\n[{"a": "<b>"}]\n```\n'
  const processor = remark().use(tidymarkBuild)
  const tree = remark().parse(contents)
  // What mdsvex does to a fence with `highlight: false`, and the file that it has.
  tree.children[0].value = '[&#123;"a": "&lt;b&gt;"&#125;]'
  const file = Object.assign(new VFile(contents), {contents, filename: undefined})
  const [{children: rows}] = processor.runSync(tree, file).children
  expect(rows[1].children[0].children).toMatchObject([{type: 'text', value: '&#60;b&#62;'}])
})
