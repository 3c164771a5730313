import {expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'

const wide = '| 山 | b   |\n| -- | --- |\n| 山川 | x | y |\n'
const hostile = '|a|\n|-|\n|1|100%\x1B[2J ##[error]x ::error::y|\n'

test('text marks the place, also under CJK, and counts what --write would fix', async () => {
  expect(
    (await project({'a.md': wide}).run('--check', 'a.md')).stdout.split('\n').slice(4)
  ).toEqual([
    expect.stringMatching(/^a\.md:3:10 {2}warning {2}Unexpected 3 cells.* table-column-count$/),
    '    3 | | 山川 | x | y |',
    '      |            ^',
    '',
    '1 of 1 file would change (2 lines), 2 warnings. --write would fix 1 of them.',
    ''
  ])
})

test('github gives one escaped annotation for each message', async () => {
  const {stdout, status} = await project({'a,b:c.md': hostile}).run('--format', 'github', '.')
  expect([status, ...stdout.split('\n')]).toEqual([
    1,
    expect.stringMatching(
      /^::warning file=a%2Cb%3Ac\.md,line=1,col=1,endLine=3,title=table-format::Unexpected/
    ),
    expect.stringMatching(/,line=3,col=3,endLine=3,endColumn=\d+,.*100%25\\x1b\[2J/),
    ''
  ])
})

test('a change that no rule reports still gets an annotation', async () => {
  const {run} = project({'a.md': '* a\n', 'tidymark.config.json': {lint: {'bullet-style': 'off'}}})
  expect((await run('--format', 'github', '.')).stdout).toContain('title=would-change')
})

test('sarif has described rules and relative URIs', async () => {
  const {version, runs} = JSON.parse(
    (await project({'x/a b.md': wide}).run('--format', 'sarif', '.')).stdout
  )
  const [, result] = runs[0].results
  expect([version, runs[0].tool.driver.rules[result.ruleIndex]]).toEqual([
    '2.1.0',
    {
      id: 'table-column-count',
      shortDescription: {text: expect.stringContaining('cells')},
      fullDescription: {text: expect.stringContaining('cells')},
      help: {text: expect.stringContaining('tidymark rules table-column-count')}
    }
  ])
  expect(result).toMatchObject({
    level: 'warning',
    locations: [
      {
        physicalLocation: {
          artifactLocation: {uri: 'x/a%20b.md'},
          region: {startLine: 3, startColumn: 10, endLine: 3, endColumn: 15}
        }
      }
    ]
  })
})

test.each(['text', 'json', 'github', 'sarif'])(
  'in %s, a document cannot drive the terminal or the CI runner',
  async (format) => {
    const {stdout} = await project({'::error::a\x1B.md': hostile}).run('--format', format, '.')
    expect(stdout).toContain('2J')
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|##\[|^\s*::error/mu)
  }
)

test("a rule with a fix follows its plugin's options", async () => {
  const config = {alignTables: false, normalizeBullets: {bullet: '*'}}
  const {run} = project({'a.md': '* a\n\n|b|\n|-|\n', 'tidymark.config.json': config})
  expect(await run('--check', '--quiet', '.')).toMatchObject({status: 0, stdout: ''})
})

test('rules lists and explains', async () => {
  expect((await tidymark(['rules'])).stdout).toMatch(/^table-size +off /m)
  expect((await tidymark(['rules', 'stale-table'])).stdout).toContain('Wrong')
  expect(await tidymark(['rules', 'stale'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`stale-table`?')
  })
})

test('many rows with one fault are one message in the text report, and each is one in JSON', async () => {
  const {run} = project({'a.md': `| a   |\n| --- |\n${'|1|2|\n'.repeat(3)}|1||\n`})
  expect((await run('--check', 'a.md')).stdout.match(/^a\.md:.*/gm)).toEqual([
    expect.stringMatching(/^a\.md:3:.*hides "2".* 2 more rows .* on lines 4, 5\./),
    expect.stringMatching(/^a\.md:6:.*Remove the extra pipe/)
  ])
  expect(
    JSON.parse((await run('--check', '--format', 'json', 'a.md')).stdout)[0].messages
  ).toHaveLength(4)
})

test('github and sarif count paths from the repository, and sarif doubles braces', async () => {
  const {path} = project({'.git/HEAD': '', 'docs/a.md': '| a   |\n| --- |\n|1|{0}|\n'})
  const report = async (format) =>
    (await tidymark(['--format', format, '.'], {cwd: path('docs')})).stdout
  expect(await report('github')).toContain('file=docs/a.md,')
  const [{locations, message}] = JSON.parse(await report('sarif')).runs[0].results
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe('docs/a.md')
  expect(message.text).toContain('"{{0}}"')
  expect(JSON.parse(await report('json'))[0].path).toBe('a.md')
})
