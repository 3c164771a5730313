import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {format} from 'prettier'
import {describe, expect, test} from 'vitest'
import {project, tidymark} from './support/command.ts'
import {root} from './support/folders.ts'
import {cellsOf, render} from './support/render.ts'
import {runFile} from './support/run-file.ts'

const cases = join(root, 'fixtures/cases')
const everyCase = readdirSync(cases, {recursive: true})
  .filter((path) => path.endsWith('case.json'))
  .map((path) => ({
    name: path.slice(0, -'/case.json'.length),
    ...JSON.parse(readFileSync(join(cases, path), 'utf8'))
  }))
const names = everyCase
  .filter((own) => !(own.merge || own.command || own.write))
  .map(({name}) => name)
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
    expect([exit].flat()).toContain(status)
    if (existsSync(join(folder, expected))) expect(output).toBe(read(expected))
    for (const text of rest.contains ?? []) expect(output).toContain(text)
    for (const text of rest.lacks ?? []) expect(output).not.toContain(text)
    if (cells) expect(cellsOf(output, false, true)).toEqual(cells)
    if (html) expect(render(output)).toBe(html)
    if (rest.prettier) expect(output).toBe(await format(read(file), {parser: 'markdown'}))

    const all = (await runFile(folder, file, 'check', {parser})).messages
    const rules = [...(absent ?? []), ...(messages ?? []).map(([, ruleId]) => ruleId)]
    const found = all.filter(({ruleId}) => rules.includes(ruleId))
    expect(found.map(({line, ruleId}) => [line, ruleId])).toEqual(messages ?? [])
    for (const [rule, count] of Object.entries(rest.count ?? {}))
      expect(all.filter(({ruleId}) => ruleId === rule)).toHaveLength(count)
    if (says) expect(all.map(({ruleId}) => ruleId)).toContain(says)
    expect((await runFile(folder, file, mode, {...options, input: output})).output).toBe(output)
  })
})

function copyOf(name) {
  const copy = project()
  cpSync(join(cases, name), copy.folder, {recursive: true})
  return copy
}

test.each(everyCase.filter(({merge}) => merge))('$name', async ({name, merge}) => {
  const {run, read} = copyOf(name)
  const {status} = await run('--merge', 'base.md', 'ours.md', 'theirs.md', 'doc.md')
  expect({clean: [0], conflict: [1], either: [0, 1]}[merge]).toContain(status)
  if (status === 0) expect(read('ours.md')).toBe(read('expected.md'))
  else expect(read('ours.md')).toMatch(/^<{7} ours\n/m)
})

test.each(everyCase.filter(({write}) => write))('$name', async ({name, exit = 0, says}) => {
  const {run, read} = copyOf(name)
  const {status, stdout} = await run('--write', 'input.md')
  expect([status, read('input.md')]).toEqual([exit, read('expected.md')])
  if (says) expect(stdout).toContain(says)
})

test.each(everyCase.filter(({command}) => command))('$name', async (own) => {
  const {name, before, command, stdin, exit = 0, prints = [], omits = [], files = {}} = own
  const {run, read, path, folder} = copyOf(name)
  if (before) await run(...before)
  const {status, stdout, stderr} = await tidymark(command, {cwd: folder, input: stdin ?? ''})
  expect([exit].flat(), stdout + stderr).toContain(status)
  if (own.stdout !== undefined) expect(stdout).toBe(own.stdout)
  for (const text of prints) expect(stdout + stderr).toContain(text)
  for (const text of omits) expect(stdout + stderr).not.toContain(text)
  for (const [file, content] of Object.entries(files))
    expect(existsSync(path(file)) ? read(file) : null).toBe(content)
})
