import {execFileSync, spawnSync} from 'node:child_process'
import {symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {cli} from '../../../../test/support/built-command.ts'
import {project, tidymark} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'

const files = {
  'a.CSV': 'n;v\nx;1\ny;2\n',
  'b.md': '|a|\n|-|\n\n|b|\n|-|\n|1|\n',
  'bad.csv': 'a\n1,2\n'
}

test.each([
  [['a.CSV', 'sort=-v', 'limit=1'], '| n   |   v |\n| --- | --: |\n| y   |   2 |\n'],
  [['a.CSV', 'as=tsv', 'transpose'], 'n\tx\ty\nv\t1\t2\n'],
  [['a.CSV', 'as=csv', 'columns=v:The value, n', 'output-delimiter=|'], 'The value|n\n1|x\n2|y\n'],
  [['b.md', 'index=2', 'as=json'], '[\n  {"b": "1"}\n]\n']
])('table %j', async (args, stdout) => {
  expect(await project(files).run('table', ...args)).toMatchObject({status: 0, stdout, stderr: ''})
})

test('standard input is read, and its format detected', async () => {
  expect(
    (await tidymark(['table', 'as=text', 'border=rule'], {input: '[{"a": "x"}]'})).stdout
  ).toBe('a\n-\nx\n')
})

test.each([
  [['bad.csv'], 1, 'bad.csv:2: Unexpected 2 values'],
  [['a.CSV', 'srot=v'], 2, 'Did you mean `sort`?'],
  [['a.CSV', 'sort=w'], 2, 'Unknown column `w`'],
  [['none.csv'], 2, 'none.csv: Cannot read this file: no such file']
])('table %j exits %i', async (args, status, message) => {
  expect(await project(files).run('table', ...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message)
  })
})

test('a closed pipe ends it quietly', () => {
  const script = 'set -o pipefail; "$0" "$1" table | head -1'
  const input = `a\n${'x\n'.repeat(100_000)}`
  expect(
    spawnSync('bash', ['-c', script, process.execPath, cli], {input, encoding: 'utf8'})
  ).toMatchObject({status: 0, stdout: '| a   |\n', stderr: ''})
})

test('tidymark/table loads remark only to read Markdown', () => {
  const script = `import {Session} from 'node:inspector'
    const session = new Session()
    let loaded = false
    session.connect()
    session.on('Debugger.scriptParsed', ({params}) => { loaded ||= /remark|micromark|unified/.test(params.url) })
    session.post('Debugger.enable')
    const {readTable} = await import('tidymark/table')
    readTable('a,b\\n1,2').toMarkdown()
    console.log(loaded, readTable('|a|\\n|-|').header[0], loaded)`
  expect(
    String(execFileSync(process.execPath, ['--input-type=module'], {cwd: root, input: script}))
  ).toBe('false a true\n')
})

test.skipIf(process.platform === 'win32')(
  'a path through a link names the file that the shell means',
  async () => {
    const {run, path} = project({'a.csv': 'near\n1', 'far/a.csv': 'far\n1', 'far/in/b.csv': ''})
    symlinkSync(path('far/in'), path('link'))
    expect((await run('table', 'link/../a.csv', 'as=csv')).stdout).toBe('far\n1\n')
  }
)
