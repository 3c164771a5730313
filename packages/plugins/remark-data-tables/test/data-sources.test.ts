// Globs, layout keys and typed totals, through the command.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {cellsOf} from '../../../../test/support/render.ts'
import {workbook} from '../../../../test/support/workbook.js'

const region = (keys) => `<!-- data-table ${keys} -->\n<!-- /data-table -->\n`

/** The output, which `--check` then has to pass. */
async function format(text, files = {}) {
  const {run, write} = project({...files, 'a.md': text})
  const {stdout, stderr, status} = await run('a.md')
  expect({status, stderr}).toMatchObject({status: 0})
  write('a.md', stdout)
  expect((await run('--check', 'a.md')).status).toBe(0)
  return stdout
}

describe('a glob', () => {
  const files = {
    'p/10.yml': 'package: {name: b, file: x}',
    'p/9.toml': '[package]\nname = "a"\nv = 1.10',
    'p/other.txt': 'no'
  }
  const cells = [
    ['name', 'v', 'file (data)', 'file'],
    ['a', '1.10', '', 'p/9.toml'],
    ['b', '', 'x', 'p/10.yml']
  ]

  test('of data files gives a row for each, in a region and in `tidymark table`', async () => {
    expect(cellsOf(await format(region('src=p/*.{yml,toml} path=package'), files))).toEqual(cells)
    expect(
      cellsOf((await project(files).run('table', 'p/*.{yml,toml}', 'path=package')).stdout)
    ).toEqual(cells)
  })

  test('of documents has their first headings', async () => {
    const documents = {
      'd/1.md': '---\n# no: heading\n---\n```\n# code\n```\n\n## The `first` {#id}\n\n# Second',
      'd/2.md': '<h1 align="center">\n  <img alt="logo"> A &amp; B\n</h1>',
      'd/3.md': 'Setext\r\n===\r\n',
      'd/4.md': 'None'
    }
    const output = await format(region('src=d/*.md columns="heading:Title, file"'), documents)
    expect(cellsOf(output).map(([title]) => title)).toEqual([
      'Title',
      'The first',
      'A & B',
      'Setext',
      ''
    ])
  })
})

test("`tidymark table` uses the config's readers", async () => {
  const {run} = project({
    'tidymark.config.mjs':
      'export default {dataTables: {readers: {words: (text) => ({all: text.split(" ")})}}}',
    'a.words': 'saw drill'
  })
  expect(cellsOf((await run('table', 'a.words', 'path=all')).stdout)).toEqual([
    ['value'],
    ['saw'],
    ['drill']
  ])
})

describe('layout keys', () => {
  const csv = 'a,b\nlong text,x\n'
  const compact = '| a | b |\n| - | - |\n| long text | x |\n'
  const table = (text) =>
    text
      .match(/^\|.*\n/gm)
      .join('')
      .replaceAll('---', '-')

  test.each(['style=compact', 'max-line-width=10'])('%s works everywhere', async (keys) => {
    const fence = `\`\`\`csv table ${keys}\n${csv}\`\`\`\n`
    const {run} = project({'a.csv': csv, 'a.md': fence})
    expect(table(await format(region(`src=a.csv ${keys}`), {'a.csv': csv}))).toBe(compact)
    expect(table(await format(fence))).toBe(compact)
    expect(table(await format(fence.replace('table', 'table mode=replace')))).toBe(compact)
    expect(table((await run('table', 'a.csv', keys)).stdout)).toBe(compact)
    const built = (await run('--build', 'a.md')).stdout
    expect([table(built), built.includes('<!--')]).toEqual([compact, false])
  })

  test('they do not reach the next table', async () => {
    expect(
      await format(`${region('src=a.csv style=tight')}\n|c|\n|-|\n`, {'a.csv': csv})
    ).toContain('| c   |')
  })
})

describe('format-table total', () => {
  const typed = (keys, rows) =>
    `<!-- format-table ${keys} style=tight -->\n\n|a|n|\n|-|-|\n${rows.join('\n')}\n`

  test.each([
    ['total=n', ['|x|1|', '|y|2|'], ['|x|1|', '|y|2|', '|Total|3|']],
    [
      'total=n sort=-n',
      ['|x|1|', '|y|2|', '|__Sum:__|**9**|'],
      ['|y|2|', '|x|1|', '|__Sum:__|**3**|']
    ],
    ['total=n', ['|x|1,200.5|', '|Total|1200.50|'], ['|x|1,200.5|', '|Total|1200.50|']],
    [
      'total=n subtotals=none',
      ['|x|1|', '|Total Commander|2|'],
      ['|x|1|', '|Total Commander|2|', '|Total|3|']
    ],
    [
      'total=n:avg totalLabel=Mean',
      ['|x|1 s|', '|y|2 s|', '|Mean|'],
      ['|x|1 s|', '|y|2 s|', '|Mean|1.5 s|']
    ],
    ['sort=-n', ['|x|1|', '|y|2|', '|Total|3|'], ['|y|2|', '|x|1|', '|Total|3|']],
    ['total=n', ['|x|1|', '|y|2|', '|Total n|1|'], ['|x|1|', '|y|2|', '|Total n|3|']],
    ['total=n', ['|x|1|', '|y|2|', '||**1**|'], ['|x|1|', '|y|2|', '||**3**|']],
    ['total=n', ['|x|1|', '|Total|1|', '|y|2|'], ['|x|1|', '|y|2|', '|Total|3|']],
    [
      'total=n sort=-n',
      ['|x|1|', '|y|2|', '|Subtotal|3|', '|z|4|', '|Subtotal|4|'],
      ['|y|2|', '|x|1|', '|Subtotal|3|', '|z|4|', '|Subtotal|4|', '|Total|7|']
    ]
  ])('%s on %j', async (keys, before, after) => {
    expect((await format(typed(keys, before))).split('\n').slice(4, -1)).toEqual(after)
  })

  test.each([
    ['total=n', ['|x|1|', '|Total|2|'], 'table-format'],
    ['total=n', ['|x|many|'], 'invalid-data'],
    ['total="a, n"', ['|1|2|'], 'invalid-directive']
  ])('%s on %j fails a check', async (keys, rows, rule) => {
    const {status, stdout} = await project({'a.md': typed(keys, rows)}).run('--check', 'a.md')
    expect([status, stdout]).toEqual([1, expect.stringContaining(rule)])
  })
})

test('the command reads TOML, HTML and a workbook', async () => {
  const files = {
    'a.toml': 'x = 1',
    'a.html': '<table><tr><th>y</table>',
    'a.xlsx': Buffer.from(workbook({a: '<row><c t="str"><v>z</v></c></row>'}))
  }
  const output = await format(
    Object.keys(files)
      .map((name) => region(`src=${name}`))
      .join('\n'),
    files
  )
  expect(output.match(/\| [xyz] /g)).toEqual(['| x ', '| y ', '| z '])
})
