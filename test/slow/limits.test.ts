// Each limit, just under and far over, with a heap of 1 GB. The time limit is there to catch a hang.
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../support/built-command.ts'

const lines = (count, line) => Array.from({length: count}, (_, index) => line(index)).join('')
const fence = (meta, data) => `\`\`\`${meta} table\n${data}\n\`\`\`\n`
const table = (rows) =>
  `${'|a'.repeat(10)}|\n${'|-'.repeat(10)}|\n${`${'|a'.repeat(10)}|\n`.repeat(rows - 1)}`
const emphasis = (levels) => `${'*a '.repeat(levels)}b${' a*'.repeat(levels)}`
const list = (levels) => lines(levels, (level) => `${'  '.repeat(level)}* a\n`)
const prose = (megabytes) =>
  `${'Some words, as documents have them. '.repeat(27)}\n\n* ${'a'.repeat(22)}\n\n`.repeat(
    megabytes * 1000
  )

function run(text, mode, name = 'a.md') {
  const {folder, read} = project({[name]: text})
  const env = {...process.env, NODE_OPTIONS: '--max-old-space-size=1024'}
  const {status, stdout, stderr} = tidymark([mode, name], {cwd: folder, env, timeout: 120_000})
  expect(stderr).not.toMatch(/^\s+at /m)
  return {status, report: (stdout + stderr).slice(0, 2000), result: read(name)}
}

describe('just under a limit, the work is done', () => {
  test.each([
    ['200 quotes', () => `${'>'.repeat(199)} * a\n`],
    ['200 lists', () => list(200)],
    ['200 levels of emphasis', () => `* ${emphasis(199)}\n`],
    ['200 levels of JSON', () => fence('json', `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`)],
    ['200 levels of YAML', () => fence('yaml', `${'{a: '.repeat(200)}1${'}'.repeat(200)}`)],
    ['100 aliases', () => fence('yaml', `- &a x\n${'- *a\n'.repeat(100)}`)],
    ['1,000,000 blocks', () => `* a\n\n${'a\n\n'.repeat(999_999)}`],
    ['49 MB', () => prose(49)],
    [
      'a bare URL in the header of 50,000 rows',
      () => `|https://a.com|b|\n|-|-|\n${'|a|b|\n'.repeat(50_000)}`
    ]
  ])('%s', (_, make) => {
    expect(run(make(), '--write')).toMatchObject({
      status: 0,
      report: expect.stringContaining('1 of 1 file changed')
    })
  })

  test('data for 5,000,000 cells', () => {
    const data = `${'a,'.repeat(9)}a\n`.repeat(500_000)
    expect(run(fence('csv', data), '--check').report).toContain('would change (500,006 lines)')
  })

  test('5,000,000 cells', () => {
    expect(run(table(500_000), '--check').report).toContain('would change (500,001 lines)')
  })
})

describe('over a limit, the file stays and a message says why', () => {
  const deep = 'more than 200 levels'
  test.each([
    ['201 quotes', () => `${'>'.repeat(200)} * a\n`, deep],
    ['100,000 quotes', () => `${'> '.repeat(100_000)}a`, deep],
    ['3,000 lists', () => list(3000), deep],
    ['100,000 lists on a line', () => `${'* '.repeat(100_000)}a`, deep],
    ['emphasis', () => emphasis(100_000), deep],
    [
      'emphasis in a cell, after a bare URL',
      () => `|a|b|\n|-|-|\n|www.a.com|${emphasis(20_000)}|`,
      deep
    ],
    ['JSON', () => fence('json', '['.repeat(100_000) + ']'.repeat(100_000)), deep],
    ['YAML', () => fence('yaml', '['.repeat(100_000) + ']'.repeat(100_000)), deep],
    ['block YAML', () => fence('yaml', `${'- '.repeat(100_000)}a`), deep],
    ['JSX', () => '<a>\n'.repeat(20_000) + '</a>\n'.repeat(20_000), deep, 'a.mdx'],
    ['an MDX expression', () => `{${'['.repeat(100_000)}${']'.repeat(100_000)}}`, deep, 'a.mdx'],
    ['broken MDX under 100,000 rows', () => `${table(100_000)}\n<A>\n`, 'a.mdx:100003:1', 'a.mdx'],
    [
      'an alias bomb',
      () =>
        fence(
          'yaml',
          `a0: &a0 [x]\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]\n`)}`
        ),
      'more than 100'
    ],
    ['16,000,000 paragraphs', () => 'a\n\n'.repeat(16_000_000), 'more than 1,000,000'],
    ['12,000,000 items', () => '* a\n'.repeat(12_000_000), 'more than 1,000,000'],
    ['headings in a row', () => '#\r\n'.repeat(1_000_001), 'more than 1,000,000'],
    ['quotes in quotes', () => `${'>'.repeat(100)}\n\n`.repeat(20_000), 'more than 1,000,000'],
    [
      'a line of expressions',
      () => '{#a}'.repeat(100_000),
      'more than 10,000 expressions',
      'a.mdx'
    ],
    ['a chain of operators', () => `{${'!'.repeat(2_000_000)}a}`, 'thousands of levels', 'a.mdx'],
    [
      'a chain behind a brace in a string',
      () => `{"}", ${'a=>'.repeat(500_000)}a}`,
      'thousands of levels',
      'a.mdx'
    ],
    [
      'a chain of statements',
      () => `export function a() {${'do '.repeat(500_000)}}`,
      'thousands of levels',
      'a.mdx'
    ],
    ['60 MB', () => prose(60), 'more than 50 MB'],
    ['20,000,000 cells', () => table(2_000_000), 'more than 5,000,000 cells'],
    [
      'data for 100,000,000 cells',
      () =>
        fence(
          'jsonl',
          lines(10_000, (i) => `{"k${i}":1}\n`)
        ),
      '5,000,000 cells'
    ],
    [
      'a text table that is all padding',
      () => fence('csv as=text', `a\n${'x'.repeat(1e6)}\n${'a\n'.repeat(20_000)}`),
      'nearly all padding'
    ]
  ])('%s', (_, make, message, name?) => {
    const text = make()
    const {status, report, result} = run(text, '--write', name)
    expect(report).toContain(message)
    expect([status > 0, result === text]).toEqual([true, true])
  })
})

test.each([
  ['threads', {}],
  ['the main thread', {'tidymark.config.mjs': 'export default {}'}]
])('in %s, no chain in MDX ends the process', (_, config) => {
  const chains = [1900, 3900, 9000, 31_000, 200_000].flatMap((count) => [
    [`a${count}.mdx`, `{${'!'.repeat(count)}a}`],
    [`b${count}.mdx`, `{${'a=>'.repeat(count / 2)}a}`],
    [`c${count}.mdx`, `{${`${'('.repeat(950)}"${')'.repeat(950)}",`.repeat(count / 950)}a}`]
  ])
  const {run, read} = project({...config, ...Object.fromEntries(chains), 'z.mdx': '* a\n'})
  expect([run('--write', '.').status, read('z.mdx')]).toEqual([1, '- a\n'])
})

test('one huge cell above 20,000 short ones is not padded out', () => {
  const {report, result} = run(
    `|a|b|\n|-|-|\n|${'x'.repeat(1e6)}|y|\n${'|a|b|\n'.repeat(20_000)}`,
    '--write'
  )
  expect(report).toContain('printed compact')
  expect(result.endsWith('| a | b |\n')).toBe(true)
})

test.each([
  ['URL schemes', '://'.repeat(1_000_000)],
  ['pipes', '| '.repeat(500_000)],
  ['dashes', `a|b\n${'-|'.repeat(500_000)}x`],
  ['spaces in `where`', fence(`csv where="a${' '.repeat(1_000_000)}b"`, 'a\n1')]
])('a line of %s is no trap for a regular expression', (_, text) => {
  expect(run(text, '--check').status).toBeOneOf([0, 1])
})
