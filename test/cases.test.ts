import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {format} from 'prettier'
import {describe, expect, test} from 'vitest'
import {root, tidymark} from './support/command.ts'
import {cellsOf, render} from './support/render.ts'

const cases = join(root, 'fixtures/cases')
const names = readdirSync(cases, {recursive: true})
  .filter((path) => path.endsWith('case.json'))
  .map((path) => path.slice(0, -'/case.json'.length))

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  test.each(names)('%s', async (name) => {
    const cwd = join(cases, name)
    const read = (file) => readFileSync(join(cwd, file), 'utf8')
    const {
      args = [],
      exit = 0,
      cells,
      html,
      messages,
      absent,
      prettier
    } = JSON.parse(read('case.json'))
    const run = (more, input) => tidymark(['--parser', parser, ...more], {cwd, input})
    const {status, stdout} = run([...args, 'input.md'])

    expect(status).toBe(exit)
    if (existsSync(join(cwd, 'expected.md'))) expect(stdout).toBe(read('expected.md'))
    if (cells) expect(cellsOf(stdout)).toEqual(cells)
    if (html) expect(render(stdout)).toBe(html)
    if (prettier) expect(stdout).toBe(await format(read('input.md'), {parser: 'markdown'}))
    if (messages || absent) {
      const rules = [...(absent ?? []), ...(messages ?? []).map(([, ruleId]) => ruleId)]
      const [report] = JSON.parse(run(['--check', '--format', 'json', 'input.md']).stdout)
      const found = (report?.messages ?? []).filter(({ruleId}) => rules.includes(ruleId))
      expect(found.map(({line, ruleId}) => [line, ruleId])).toEqual(messages ?? [])
    }
    expect(run([...args, '--stdin-filepath', 'input.md'], stdout).stdout).toBe(stdout)
  })
})
