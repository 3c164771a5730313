import {readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {publint} from 'publint'
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {root} from '../support/folders.ts'
import {freshClone} from '../support/fresh-clone.ts'
import {hasMicromamba, installNode} from '../support/other-node.ts'
import {attempt, sh} from '../support/shell.ts'
import {workbook} from '../support/workbook.js'

const {exports: entries} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const imports = Object.keys(entries)
  .filter((entry) => !entry.endsWith('.json'))
  // It needs its optional peer.
  .filter((entry) => entry !== './eslint')
  .map((entry) => `tidymark${entry.slice(1).replace('*', 'no-skipped-heading')}`)

const consumer = {
  'package.json': {type: 'module', private: true},
  'a.md': '* __a__\n',
  'script.js': `import {remark} from 'remark'
    import tidymark from 'tidymark'
    for (const name of ${JSON.stringify(imports)}) await import(name)
    const {readTable} = await import('tidymark/table')
    for (const text of ['a = 1', '<table><tr><th>a</table>', new Uint8Array([${workbook({a: '<row><c><v>1</v></c></row>'})}])])
      if (readTable(text).columnCount === 0) throw new Error('No table.')
    const {format} = await import('tidymark/api')
    const [{default: lint}, {default: parse}] = [await import('tidymark/lint'), await import('tidymark/parse')]
    const file = () => ({path: 'a.mdx', value: '* {a}\\n'})
    const results = [
      (await format('* {a}\\n')).output,
      String(remark().use(parse).use(tidymark).processSync('* {a}\\n')),
      String(remark().use(tidymark, {config: true}).processSync(file())),
      remark().use(lint, {config: true}).processSync(file()).messages[0].ruleId
    ].join('')
    if (results !== '- {a}\\n'.repeat(3) + 'bullet-style') throw new Error(results)
    process.stdout.write(String(remark().use(tidymark).processSync('* __a__\\n')))`,
  // satteri's own declarations need those of Node. No other entry may.
  'typed-satteri.ts': "export * from 'tidymark/satteri'",
  'typed.ts': `${imports
    .filter((name) => name !== 'tidymark/satteri')
    .map((name, index) => `export * as entry${index} from '${name}'`)
    .join('\n')}
    import {remark} from 'remark'
    import tidymark, {type Options} from 'tidymark'
    import alignTables from 'tidymark/align-tables'
    import lint from 'tidymark/lint'
    import rule from 'tidymark/lint/no-skipped-heading'
    import {DataError, markdownTable, OptionError, Table, type TableOptions, textTable} from 'tidymark/table'
    const parts = [{name: 'bolt', price: 2}]
    markdownTable(parts, {sort: '-price', columns: ['name:Part', {key: 'price', toCellText: ({value}) => value.toFixed()}]})
    textTable(parts, {columns: {name: {width: 3}}, sort: (a, b) => a.price - b.price})
    textTable({a: 1})
    new Table([['a'], [1]], {sort: 'a'}).toHtml()
    // @ts-expect-error: no such column.
    markdownTable(parts, {sort: 'prise'})
    // @ts-expect-error: no such column.
    new Table(parts, {columns: [{key: 'prise'}]})
    const names: string[] = ['name']
    markdownTable(parts, {columns: names, sort: 'name'})
    markdownTable(parts, {columns: ['name:Part', {key: 'price', name: 'Cost'}], sort: ['Part', '-Cost']})
    markdownTable(parts, {columns: 'name:Part, price', sort: 'Part'})
    new Table(parts, {columns: {price: {name: 'Cost', toCellText: ({value}) => value.toFixed()}}, sort: 'Cost'}).toHtml()
    markdownTable(parts, {columns: [{key: 'price', toCellText: ({value}) => value.toFixed()}, {key: 'twice', toCellText: ({row}) => row.price * 2}], total: 'twice'})
    markdownTable(parts, {optional: ['draft'], exclude: 'draft', types: 'price:number', link: 'name:https://example.com/{name}'})
    markdownTable(parts, {pivot: 'name:price', sort: 'bolt'})
    markdownTable({a: 1}, {sort: (a, b) => a.key.localeCompare(b.key)})
    markdownTable<{name: string}>(parts, {columns: [{key: 'name', name: 'Part'}], sort: 'name'})
    export const shared: TableOptions<{name: string}> = {columns: ['name:Part', {key: 'name', name: 'Part'}], optional: 'a'}
    export const table: Table = new Table(parts, {columns: ['name:Part']})
    export const isOurs = (error: unknown) => error instanceof OptionError || (error instanceof DataError && error.line)
    // @ts-expect-error: no such column.
    markdownTable(parts, {columns: ['prise']})
    // @ts-expect-error: no such column.
    markdownTable(parts, {columns: ['name:Part'], sort: 'Prat'})
    const options: Options = {normalizeBullets: {bullet: ['-', '*']}, reorderSections: false}
    const file = remark()
      .use(tidymark, options)
      .use(alignTables, {style: 'compact', stringLength: (text) => text.length})
      .use(lint, {'no-skipped-heading': ['warn', {firstLevel: 1}]})
      .use(lint, {config: true, 'table-size': 'warn'})
      .use(tidymark, {config: true, keepSource: false})
      .use(rule, ['error'])
      .processSync('')
    export const count: number | undefined = file.data.tidymark?.alignTables
    // @ts-expect-error: no such style.
    export const wrong: Options = {alignTables: {style: 'wide'}}`
}

function installAndUse(source) {
  const {folder} = project(consumer)
  sh(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source, 'remark@15')
  expect(sh(folder, join(folder, 'node_modules/.bin/tidymark'), 'a.md')).toBe('- __a__\n')
  expect(sh(folder, join(folder, 'node_modules/.bin/tidymark'), 'rules', 'table-size')).toContain(
    'maxColumns'
  )
  expect(sh(folder, process.execPath, 'script.js')).toBe('- __a__\n')
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const check = (...args) =>
    sh(folder, process.execPath, tsc, '--strict', '--noEmit', '--module', 'nodenext', ...args)
  expect(check('typed.ts')).toBe('')
  const types = join(root, 'node_modules/@types')
  expect(check('--typeRoots', types, '--types', 'node', 'typed-satteri.ts')).toBe('')
  return folder
}

test('a fresh clone starts with one command, and packs into a clean package that works', async () => {
  const clone = freshClone()
  expect(
    sh(
      join(clone, 'fixtures/cases/bullets'),
      'npm',
      'start',
      '--silent',
      '--',
      'neighbours-merge/input.md'
    )
  ).toBe('- one\n- two\n- three\n')
  const {folder} = project()
  sh(clone, 'npm', 'pack', '--pack-destination', folder)
  const tarball = join(folder, sh(folder, 'ls').trim())
  const {messages} = await publint({pack: {tarball: new Uint8Array(readFileSync(tarball)).buffer}})
  expect(messages).toEqual([])
  expect(sh(folder, 'tar', '-tf', tarball)).not.toContain('.cache')
  const user = installAndUse(tarball)

  // As on a platform for which satteri has no binary.
  rmSync(join(user, 'node_modules/@bruits'), {recursive: true})
  expect(attempt(user, process.execPath, '-e', "import('satteri')").status).toBe(1)
  expect(sh(user, process.execPath, 'script.js')).toBe('- __a__\n')
  expect(sh(user, 'node_modules/.bin/tidymark', 'a.md')).toBe('- __a__\n')
})

test('an edit on any floor is built before the next task, and no edit builds nothing', () => {
  const clone = freshClone()
  const start = () => attempt(clone, 'npm', 'start', '--silent', '--', '--version')
  expect(start().stderr).toContain('Building')
  expect(start()).toMatchObject({status: 0, stderr: ''})
  for (const [source, text] of [
    ['tools/cli/src/help.ts', 'Start here'],
    ['plugins/remark-lint-rules/src/rules/table-size.ts', 'maxColumns'],
    ['core/flavors/src/engines/hugo/flavor.ts', 'in Hugo']
  ]) {
    const path = join(clone, 'packages', source)
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(text, `${text}Edited`))
    expect(start().status).toBe(0)
    const built = readFileSync(join(clone, 'dist/command/command.cjs'), 'utf8')
    expect(built.includes(`${text}Edited`), source).toBe(true)
  }
})

test('it installs from a git URL', () => {
  installAndUse(`git+${pathToFileURL(freshClone())}`)
})

function pack() {
  const {folder} = project()
  sh(root, 'npm', 'pack', '--pack-destination', folder)
  return join(folder, sh(folder, 'ls').trim())
}

// With the code cache of one Node 20, another would crash.
test.skipIf(!hasMicromamba)('it works on each Node', () => {
  const user = installAndUse(pack())
  const otherTwenty = process.version.startsWith('v20.19.') ? '20.20' : '20.19'
  for (const version of [otherTwenty, '22', '24']) {
    const node = [...installNode(project().folder, version), 'node']
    expect(sh(user, ...node, '--version')).toContain(`v${version}.`)
    for (const cli of [
      join(user, 'node_modules/tidymark/dist/cli.js'),
      join(root, 'dist/cli.js')
    ]) {
      expect(sh(user, ...node, cli, 'a.md')).toBe('- __a__\n')
      expect(attempt(user, ...node, cli, '--check', '--jobs', '2', '.')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('1 of 1 file would change')
      })
    }
    expect(sh(user, ...node, 'script.js')).toBe('- __a__\n')
  }
})

test.skipIf(!hasMicromamba).each([
  ['npm@12', 'install'],
  ['pnpm@10.34.9', 'add']
])('%s installs the tarball with no word about scripts', (installer, verb) => {
  const {folder} = project(consumer)
  const onNode = installNode(project().folder, '24')
  const {status, output} = attempt(folder, ...onNode, 'npx', '--yes', installer, verb, pack())
  expect(status, output).toBe(0)
  expect(output).not.toMatch(/script/i)
  expect(sh(folder, 'node_modules/.bin/tidymark', 'a.md')).toBe('- __a__\n')
})
