// The `script` fences of docs/api.md: each is type-checked, run, and held to its comments and to the `saved` fence under it.
import {execFileSync} from 'node:child_process'
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {transformSync} from 'esbuild'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'
import {parse} from '../../../../test/support/render.ts'
import {attempt} from '../../../../test/support/shell.ts'

const files = {'package.json': {type: 'module'}}
const scripts = []
let title = ''
for (const node of parse(readFileSync(join(root, 'docs/api.md'), 'utf8')).children) {
  const [word, name] = node.meta?.split('=') ?? []
  if (node.type === 'heading') title = node.children[0].value
  if (word === 'config') files['tidymark.config.json'] = node.value
  if (word === 'file') files[name] = `${node.value}\n`
  if (word === 'script') scripts.push({title, code: node.value})
  if (word === 'saved') scripts.at(-1).saved = [name, node.value]
}

function userProject(more) {
  const user = project({...files, ...more})
  mkdirSync(user.path('node_modules/@types'), {recursive: true})
  symlinkSync(root, user.path('node_modules/tidymark'))
  for (const name of ['remark', '@types/mdast', '@types/node'])
    symlinkSync(join(root, 'node_modules', name), user.path(`node_modules/${name}`))
  return user
}

test('there are ten scripts, and they pass strict TypeScript', () => {
  const sources = scripts.map(({code}, index) => [`${index}.ts`, code])
  const {folder} = userProject(Object.fromEntries(sources))
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = ['--strict', '--noUncheckedIndexedAccess', '--noEmit', '--module', 'nodenext']
  const names = sources.map(([name]) => name)
  expect(scripts).toHaveLength(10)
  expect(
    attempt(folder, process.execPath, tsc, ...flags, '--skipLibCheck', ...names)
  ).toMatchObject({
    status: 0,
    output: ''
  })
})

test.each(scripts)('$title', ({code, saved}) => {
  const {folder, read} = userProject({'script.js': transformSync(code, {loader: 'ts'}).code})
  const printed = execFileSync(process.execPath, ['script.js'], {cwd: folder, encoding: 'utf8'})
  const promised = Array.from(code.matchAll(/(?:^|\) )\/\/ ?(.*)/gm), (match) => match[1])
  expect(printed.trimEnd()).toBe(promised.join('\n'))
  if (saved) expect(read(saved[0])).toContain(saved[1])
  else expect(promised).not.toEqual([])
  expect(code.split('\n').filter((line) => /^(?!\/\/)./.test(line)).length).toBeLessThanOrEqual(6)
})
