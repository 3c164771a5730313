import {symlinkSync} from 'node:fs'
import fc from 'fast-check'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {cellsOf, parse, render} from '../../../../test/support/render.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {sameTree} from '../../../core/document/src/index.ts'
import {loadSatteri} from '../../../core/parser/src/index.ts'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import remarkDataTables from '../src/index.ts'

const format = (input, dataTables = {}, more = []) =>
  remark().use(tidymark, {dataTables}).use(more).processSync(input)
const build = (input, dataTables = {}, more = []) =>
  String(remark().use(tidymarkBuild, {dataTables}).use(more).processSync(input))
const fence = (meta, data) => `~~~~~~~~~~${meta}\n${data}\n~~~~~~~~~~\n`
const region = (meta, inside = '') => `<!-- data-table ${meta} -->\n${inside}<!-- /data-table -->\n`
const table = '| a   |\n| --- |\n| x   |\n'

describe('fences', () => {
  test('the plugin alone replaces the fence, with remark-stringify', () => {
    const file = remark()
      .use([remarkDataTables, remarkGfm])
      .processSync(fence('CSV table', 'a\n"x|\ny"'))
    expect(String(file)).toBe('| a          |\n| ---------- |\n| x\\|<br />y |\n')
  })

  test('in a tight list item in a quote, the list stays tight', () => {
    const input = '> - ```csv table\r\n>   a\r\n>   ```\r\n> - b\r\n'
    const added = ['<!-- data-table -->', '| a   |', '| --- |', '<!-- /data-table -->']
    expect(String(format(input))).toBe(
      input.replace('> - b', `${added.map((line) => `>   ${line}\r\n`).join('')}> - b`)
    )
  })

  test.each([
    ['border=double', '`border` has an effect only with `as=text`.'],
    ['as=text style=tight', '`style` has an effect only with `as=markdown`.']
  ])('%s gets a note, since the key is for another form', (keys, reason) => {
    expect(format(fence(`csv table ${keys}`, 'a\nx')).messages).toMatchObject([{reason, line: 1}])
  })

  test('`auto` needs no word, and a fence may opt out or set its own mode', () => {
    expect(build(fence('yml title="a.yml"', '- a: x'), {auto: ['yaml']})).toBe(table)
    for (const input of [fence('csv table=false', 'a'), fence('json title="a table"', '[]')]) {
      expect(build(input, {auto: ['csv']})).toBe(input)
    }
    expect(String(format(fence('csv table mode=replace', 'a\nx')))).toBe(table)
  })

  test('a `text` fence is a table only if that is its first word', () => {
    expect(build(fence('text table', 'a\nx'))).toBe(table)
    expect(build(fence('text Routing table', 'a\nx'))).toBe(fence('text Routing table', 'a\nx'))
  })

  test('a fresh table is left as typed and not counted', () => {
    const input = fence('csv table', 'a\nx') + region('', 'a|\n-|\nx|\n')
    const file = remark().use(tidymark, {alignTables: false}).processSync(input)
    expect([String(file), file.data.tidymark.dataTables]).toEqual([input, 0])
  })

  test('`readers` adds a format, and its errors get a line', () => {
    const readers = {
      words: (text) => {
        if (!text) throw Object.assign(new Error('no words'), {line: 1})
        return text.split(' ').map((a) => ({a}))
      }
    }
    expect(build(fence('words table', 'x'), {readers})).toBe(table)
    expect(format(fence('words table', ''), {readers}).messages).toMatchObject([
      {line: 2, ruleId: 'invalid-data'}
    ])
  })

  test.each([
    ['as=text border=rule', '```text\na\n---\n<b>\n```\n'],
    [
      'as=html show-header=false',
      '<table>\n  <tbody>\n    <tr><td>&lt;b&gt;</td></tr>\n  </tbody>\n</table>\n'
    ]
  ])('%s', (meta, expected) => {
    const input = fence(`csv table ${meta}`, 'a\n<b>')
    expect(build(input)).toBe(expected)
    expect(format(String(format(input))).data.tidymark.dataTables).toBe(0)
  })

  test('no rows gives a header where the columns are known', () => {
    expect(build(fence('json table columns=b:a sort=c', '[]'))).toBe('| a   |\n| --- |\n')
    expect(build(fence('csv table where=a=y total=a', 'a\n1'))).toBe('| a   |\n| --- |\n')
  })
})

test.each([
  [`# A\n\n${fence('csv table', 'a,b\n1,2\n1,2,3')}${region('', table)}`, 6, 'invalid-data', true],
  [fence('csv table srot=a', 'a'), 1, 'invalid-directive', true],
  [fence('json table', '[]'), 1, 'empty-data', false],
  [`${fence('csv table', 'a')}<!-- data-table -->\n\nText\n`, 4, 'invalid-directive', true],
  [`<!-- data-table src=a.csv -->\n\nText\n\n${region('')}`, 1, 'invalid-directive', true],
  ['<!-- /data-table -->\n', 1, 'invalid-directive', true]
])('%j stays, with a message', (input, line, ruleId, fatal) => {
  const file = format(input)
  expect(String(file)).toBe(input)
  expect(file.messages[0]).toMatchObject({line, ruleId, fatal})
})

describe('src', () => {
  const files = {
    'root/.git/HEAD': '',
    'root/.env': 'a\nsecret',
    'root/data/A.CSV': 'a\nx',
    'root/data/bad.json': '[\n{"a": }]',
    'root/docs/adr/10.md': '---\ntitle: Ten\n---',
    'root/docs/adr/2 b.md': '---\ntitle: Two\ntags: [a, b]\n---',
    'secret.csv': 'a\nsecret',
    'secret.md': '---\na: secret\n---'
  }
  function run(meta, options?) {
    const {path} = project(files)
    symlinkSync(path('secret.csv'), path('root/docs/out.csv'))
    symlinkSync(path('secret.md'), path('root/docs/out.md'))
    symlinkSync(path('root/.env'), path('root/docs/env.csv'))
    const value = region(meta.replace('TOP', path('')))
    return {path, value, file: format({path: path('root/docs/doc.md'), value}, options)}
  }

  test.each(['../data/A.CSV', '/data/A.CSV', '..\\data\\A.CSV'])(
    '%s is read and listed',
    async (src) => {
      const {file, path} = await run(`src=${src}`)
      expect(String(file)).toBe(region(`src=${src}`, `\n${table}\n`))
      expect(file.data.tidymark.dependencies).toEqual([path('root/data/A.CSV')])
    }
  )

  test('a glob makes an index, in natural order', async () => {
    const output = String((await run('src=adr/*.md link=title:file')).file)
    expect(cellsOf(output)).toEqual([
      ['title', 'tags', 'file'],
      ['Two', 'a, b', 'adr/2 b.md'],
      ['Ten', '', 'adr/10.md']
    ])
    expect(render(output)).toContain('<a href="adr/2%20b.md">Two</a>')
  })

  test.each([
    ['../data/bad.json', 'In ../data/bad.json, line 2: Unexpected `}`'],
    ['none.csv', 'no such file'],
    ['https://example.com/a.csv', 'never a URL'],
    ['../../secret.csv', 'outside the project root'],
    ['../../none.csv', 'outside the project root'],
    ['/../secret.csv', 'outside the project root'],
    ['TOP/secret.csv', 'no such file'],
    ['../../*.md', 'outside the project root'],
    ['{../..,adr}/*.md', 'can only lead down'],
    ['out.csv', 'outside the project root'],
    ['out.md', 'outside the project root'],
    ['../.env format=csv', 'expected a file that ends in'],
    ['env.csv', 'no data file']
  ])('%s is refused', async (src, reason) => {
    const {file, value} = await run(`src=${src}`)
    expect(String(file)).toBe(value)
    expect(file.messages).toMatchObject([
      {line: 1, ruleId: 'invalid-data', fatal: true, reason: expect.stringContaining(reason)}
    ])
  })

  test('a glob does not follow links', async () => {
    const {file, value} = await run('src=*.md')
    expect([String(file), file.data.tidymark.dependencies]).toEqual([value, []])
  })

  test('`readFile` replaces the disk, and a build drops the comments', () => {
    const readFile = (path) => ({'data/a.csv': 'a\nx'})[path]
    const input = (src) => ({path: 'docs/doc.md', value: region(`src=${src}`, 'old\n')})
    expect(build(input('../data/a.csv'), {readFile})).toBe(table)
    expect(() => build(input('../../a.csv'), {readFile})).toThrow('outside the project root')
  })
})

describe('data is text', () => {
  const printed = (value, meta = '', more = []) =>
    build(fence(`json table ${meta}`, JSON.stringify([value])), {}, more)
      .split('\n')[2]
      .slice(2, -2)
      .trim()

  test.each([
    'snake_case_name',
    'https://a.com/b_c?d=1&e=2#f',
    'a_b@c.com',
    'R&D',
    '2 * 3 < 7',
    'C:\\dir',
    '$9',
    '{x}'
  ])('%s needs no escape', (value) => expect(printed(value)).toBe(value))

  test('the syntax of extensions is escaped', () => {
    expect(printed('{x} :y $z$', '', [remarkMdx, remarkDirective, remarkMath])).toBe(
      '\\{x} \\:y \\$z\\$'
    )
  })

  test('a no-break space after a bold URL stays out of the link', () => {
    expect(printed('https://a.b/\u00A0', 'bold')).toBe('**<https://a.b/>&#xA0;**')
  })

  test('control characters are made visible', () => {
    expect(printed('\x1B[31m\0')).toBe('␛[31m␀')
  })

  test('`markdown` opts in, but not to script links or JSX', () => {
    expect(printed('- **a** `b|c` [d](javascript:e)', 'markdown')).toBe('- **a** `b\\|c` d')
    expect(printed('<A /> {b}', 'markdown', [remarkMdx])).toBe('\\<A /> \\{b}')
  })

  test('a script link stays text, with a warning', () => {
    const file = format(fence('csv table link=a', 'a\njavascript:x'))
    expect(render(String(file))).not.toContain('<a')
    expect(file.messages).toMatchObject([{ruleId: 'unsafe-link', fatal: false}])
  })

  const unit = fc.oneof(
    fc.constantFrom(
      ...'\\|*_`~$[]()<>&;#!{}:@"\',.- \t\na1山😀\u00A0',
      'https://a.b/',
      'www.a.b',
      '&amp;',
      '<br />',
      '-->',
      'x@y.z',
      '[^n]'
    ),
    fc
      .string({unit: 'grapheme', minLength: 1, maxLength: 1})
      .filter((text) => !/\p{Cc}/u.test(text))
  )
  const grids = fc.array(fc.tuple(fc.string({unit}), fc.string({unit})), {
    minLength: 1,
    maxLength: 4
  })
  const toCsv = (rows) =>
    rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join()).join('\n')
  const looks = fc.constantFrom('', '', 'bold', 'italic bold', 'code', 'rowHeader')

  test('any strings come back equal through CSV and JSON, in Markdown and MDX', async () => {
    const satteri = remark().use([remarkGfm, loadSatteri(false)])
    const property = fc.property(
      grids,
      looks,
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      (pairs, look, isCsv, isMdx, isTight) => {
        const rows = pairs.map((pair) => ['k', ...pair, 'k'])
        const input = isCsv
          ? fence(`csv table ${look}`, toCsv(rows))
          : fence(`json table ${look}`, JSON.stringify(rows))
        const processor = remark()
          .use(tidymark, {alignTables: {style: isTight ? 'tight' : 'aligned'}})
          .use(isMdx ? [remarkMdx] : [])
        const tree = processor.runSync(processor.parse(input))
        const output = processor.stringify(tree)
        expect(cellsOf(output, isMdx), JSON.stringify(output.slice(input.length))).toEqual(rows)
        // The command's check before writing must accept it, with either parser.
        expect(
          sameTree(tree, parse(output, isMdx)),
          JSON.stringify(output.slice(input.length))
        ).toBe(true)
        if (!isMdx)
          expect(
            sameTree(tree, satteri.parse(output)),
            `satteri ${JSON.stringify(output.slice(input.length))}`
          ).toBe(true)
        expect(String(processor.processSync(output))).toBe(output)
      }
    )
    fc.assert(property, runs(200))
  })
})
