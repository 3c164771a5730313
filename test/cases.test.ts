import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {format} from 'prettier'
import {describe, expect, test} from 'vitest'
import {root} from './support/command.ts'
import {runFile} from './support/in-process.ts'
import {cellsOf, render} from './support/render.ts'

const cases = join(root, 'fixtures/cases')
const names = readdirSync(cases, {recursive: true})
  .filter((path) => path.endsWith('case.json'))
  .map((path) => path.slice(0, -'/case.json'.length))
const modes = {'': 'print', '--build': 'build', '--unsafe-fixes': 'print'}

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  test.each(names)('%s', async (name) => {
    const folder = join(cases, name)
    const read = (file) => readFileSync(join(folder, file), 'utf8')
    const {
      args = [],
      exit = 0,
      cells,
      html,
      messages,
      absent,
      says,
      ...rest
    } = JSON.parse(read('case.json'))
    const extension = existsSync(join(folder, 'input.mdx')) ? 'mdx' : 'md'
    const [file, expected] = [`input.${extension}`, `expected.${extension}`]
    const mode = modes[args.join(' ')]
    const options = {parser, unsafeFixes: args.includes('--unsafe-fixes')}
    const {status, output} = await runFile(folder, file, mode, options)

    expect(mode).toBeDefined()
    expect(status).toBe(exit)
    if (existsSync(join(folder, expected))) expect(output).toBe(read(expected))
    for (const text of rest.contains ?? []) expect(output).toContain(text)
    for (const text of rest.lacks ?? []) expect(output).not.toContain(text)
    if (cells) expect(cellsOf(output)).toEqual(cells)
    if (html) expect(render(output)).toBe(html)
    if (rest.prettier) expect(output).toBe(await format(read(file), {parser: 'markdown'}))

    const all = (await runFile(folder, file, 'check', {parser})).messages
    const rules = [...(absent ?? []), ...(messages ?? []).map(([, ruleId]) => ruleId)]
    const found = all.filter(({ruleId}) => rules.includes(ruleId))
    expect(found.map(({line, ruleId}) => [line, ruleId])).toEqual(messages ?? [])
    if (says) expect(all.map(({ruleId}) => ruleId)).toContain(says)
    expect((await runFile(folder, file, mode, {...options, input: output})).output).toBe(output)
  })
})
