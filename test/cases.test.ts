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
      says,
      contains = [],
      lacks = [],
      prettier
    } = JSON.parse(read('case.json'))
    const extension = existsSync(join(cwd, 'input.mdx')) ? 'mdx' : 'md'
    const [input, expected] = [`input.${extension}`, `expected.${extension}`]
    const run = (more, text) => tidymark(['--parser', parser, ...more], {cwd, input: text})
    const {status, stdout} = run([...args, input])

    expect(status).toBe(exit)
    if (existsSync(join(cwd, expected))) expect(stdout).toBe(read(expected))
    for (const text of contains) expect(stdout).toContain(text)
    for (const text of lacks) expect(stdout).not.toContain(text)
    if (cells) expect(cellsOf(stdout)).toEqual(cells)
    if (html) expect(render(stdout)).toBe(html)
    if (prettier) expect(stdout).toBe(await format(read(input), {parser: 'markdown'}))
    if (messages || absent || says) {
      const rules = [...(absent ?? []), ...(messages ?? []).map(([, ruleId]) => ruleId)]
      const [report] = JSON.parse(run(['--check', '--format', 'json', input]).stdout)
      if (says) expect(report.messages.map(({ruleId}) => ruleId)).toContain(says)
      const found = (report?.messages ?? []).filter(({ruleId}) => rules.includes(ruleId))
      expect(found.map(({line, ruleId}) => [line, ruleId])).toEqual(messages ?? [])
    }
    expect(run([...args, '--stdin-filepath', input], stdout).stdout).toBe(stdout)
  })
})
