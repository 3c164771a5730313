// Tables that are taken from a page which is itself out of date. test/chains.test.ts has the random ones.
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {openEditor} from '../../../../test/support/editor.ts'
import {root} from '../../../../test/support/folders.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import buildPreset from '../../../tools/remark/src/build.ts'
import lintPreset from '../../../tools/remark/src/lint.ts'
import remarkDataTables from '../src/index.ts'

const config = 'tidymark.config.json'
const table = (value) => `\n| n |\n| - |\n| ${value} |\n\n`
const region = (keys, body = '') => `<!-- data-table ${keys} -->\n${body}<!-- /data-table -->\n`
const taking = (name, keys = '', body = '') => region(`src=${name} format=markdown ${keys}`, body)
const asMdx = (text) => text.replaceAll('<!--', '{/*').replaceAll('-->', '*/}')
const stale = region('src=d.csv', table('old'))
const chain = {[config]: {}, 'd.csv': 'n\nnew\n', 'z.md': stale, 'a.md': taking('z.md')}

const build = (files) => runFile(project({...chain, ...files}).folder, 'a.md', 'build')
const cellOf = (text) => /^\| *([^|\s]+) *\|\s*$/m.exec(text.split(/-:? *\|\n/)[1] ?? '')?.[1]

test.each([
  ['bad data', {'d.csv': 'n\n"open\n'}, 'In z.md, line 1: In d.csv'],
  ['a missing file', {'z.md': region('src=e.csv', table('old'))}, 'Cannot read e.csv'],
  ['empty data', {'d.csv': ''}, 'In z.md, line 1: Unexpected data without rows'],
  ['a bad key', {'z.md': region('src=d.csv sortt=n', table('old'))}, '`sortt`'],
  ['no closing comment', {'z.md': `<!-- data-table src=d.csv -->\n${table('old')}`}, 'closing'],
  ['a bad total', {'z.md': `<!-- format-table total=x -->\n${table('old')}`}, 'Unknown column `x`'],
  ['a misspelt total', {'z.md': `<!-- format-table totl=n -->\n${table('old')}`}, '`totl`'],
  ['a loop', {'z.md': taking('a.md', '', table('old'))}, 'Unexpected loop'],
  ['a table that is taken from itself', {'a.md': taking('a.md', '', table('old'))}, 'loop'],
  ['invalid MDX', {'a.md': taking('z.mdx'), 'z.mdx': `${asMdx(stale)}<a`}, 'In z.mdx'],
  [
    'a bad config',
    {'a.md': taking('s/z.md'), 's/z.md': table('old'), [`s/${config}`]: {alignTable: 1}},
    '`alignTable`'
  ]
])('%s behind the other page fails the build', async (_, files, reason) => {
  expect(await build(files)).toMatchObject({
    status: 1,
    output: '',
    messages: [{line: 1, ruleId: 'invalid-data', reason: expect.stringContaining(reason)}]
  })
})

const second = {'a.md': taking('z.md', 'index=2')}

test.each([
  ['has a fault in another table', {...second, 'z.md': `${region('src=e.csv')}\n${stale}`}, 'new'],
  [
    'has a bad directive for another table',
    {...second, 'z.md': `<!-- format-table totl=n -->\n${table('x')}${stale}`},
    'new'
  ],
  ['has an HTML table first', {'z.md': `${region('src=d.csv as=html')}${table('typed')}`}, 'typed'],
  [
    'has empty data first',
    {'e.csv': '', 'z.md': `${region('src=e.csv')}${table('typed')}`},
    'typed'
  ],
  ['has CRLF and a BOM', {'z.md': `\uFEFF${`# Z\n\n${stale}`.replaceAll('\n', '\r\n')}`}, 'new'],
  ['has its region in a list', {'z.md': `- a\n\n${stale.replace(/^(?=.)/gm, '  ')}`}, 'new'],
  [
    'has a region in an admonition first, which does not count',
    {
      [config]: {flavor: 'mkdocs'},
      'z.md': `!!! note\n\n${stale.replace(/^(?=.)/gm, '    ')}${table('typed')}`
    },
    'typed'
  ],
  [
    'is MDX that only its site can read',
    {'a.md': taking('z.mdx'), 'z.mdx': `# Z {#z}\n${table('typed')}`},
    'typed'
  ],
  ['is ignored', {[config]: {ignore: ['z.md']}}, 'old'],
  [
    'has its region ignored',
    {'z.md': `<!-- tidymark-ignore-start -->\n\n${stale}\n<!-- tidymark-ignore-end -->\n`},
    'old'
  ],
  ['makes no tables', {[config]: {overrides: [{files: 'z.md', dataTables: false}]}}, 'old'],
  [
    'is in a package',
    {
      'a.md': taking('node_modules/p/z.md'),
      'node_modules/p/z.md': stale,
      'node_modules/p/tidymark.config.mjs': 'throw new Error("This must not run.")'
    },
    'old'
  ],
  [
    'has a config and a root of its own',
    {
      'a.md': taking('s/z.md'),
      's/z.md': region('src=/d.csv'),
      's/d.csv': 'n\ninner\nother\n',
      's/tidymark.config.mjs': 'export default {dataTables: {limit: 1, sort: "-n"}}'
    },
    'other'
  ]
])('a page that %s', async (_, files, value) => {
  const {output, messages} = await build(files)
  expect(cellOf(output), messages[0]?.reason).toBe(value)
  const {path, read, folder} = project({...chain, ...files})
  const file = {cwd: folder, path: path('a.md'), value: read('a.md')}
  expect(cellOf(String(remark().use(buildPreset, {config: true}).processSync(file)))).toBe(value)
})

test("the syntax of the config's plugins is read in the other pages too", async () => {
  const {output} = await build({
    [config]: {plugins: [pathToFileURL(join(root, 'node_modules/remark-directive/index.js')).href]},
    'a.md': taking('m.md'),
    'm.md': '::data-table{src=z.md format=markdown}\n\n<!-- /data-table -->\n',
    'z.md': '::format-table{sort=n}\n\n| n |\n| - |\n| b |\n| a |\n'
  })
  expect(output).toBe('| n   |\n| --- |\n| a   |\n| b   |\n')
})

test('--config holds for the other page too', async () => {
  const {run} = project({...chain, 'other.json': {ignore: ['z.md']}})
  expect(cellOf((await run('--build', 'a.md', '--config', 'other.json')).stdout)).toBe('old')
})

test('the other page has its data beside its file, not beside a link to it', async () => {
  const {run, path} = project({
    ...chain,
    'a.md': taking('l.md'),
    's/z.md': stale,
    's/d.csv': 'n\nx'
  })
  symlinkSync('s/z.md', path('l.md'))
  expect(cellOf((await run('--build', 'a.md')).stdout)).toBe('x')
})

test('a chain has at most 20 tables', async () => {
  const pages = Array.from({length: 20}, (_, at) => [`${at + 1}.md`, taking(`${at}.md`)])
  const files = {...Object.fromEntries(pages), '0.md': stale}
  expect(cellOf((await build({...files, 'a.md': taking('19.md')})).output)).toBe('new')
  expect((await build({...files, 'a.md': taking('20.md')})).messages[0].reason).toContain(
    'more than 20 tables'
  )
})

test("the cache follows the other page's data and config", async () => {
  const {run, write} = project({
    [config]: {},
    'a.md': taking('s/t/z.md'),
    's/t/z.md': stale,
    's/t/d.csv': 'n\n1\n2\n'
  })
  const afterChange = async (name, content) => {
    await run('--write', 'a.md')
    expect((await run('--check', '--cache', 'a.md')).status).toBe(0)
    write(name, content)
    return (await run('--check', '--cache', 'a.md')).stdout
  }
  expect(await afterChange('s/t/d.csv', 'n\n3\n4\n')).toContain('stale-table')
  expect(await afterChange(`s/${config}`, {dataTables: {sort: '-n'}})).toContain('stale-table')
  expect(await afterChange(`s/${config}`, {})).toContain('stale-table')
})

test("the editor follows the other page's unsaved data", async () => {
  const {run, open} = await openEditor(chain)
  await run('--write', '.')
  const page = open('a.md')
  await page.rules().toEqual([])
  open('d.csv', 'n\nnewer\n')
  await page.rules().toEqual(['stale-table'])
})

describe('a remark pipeline without a config', () => {
  function run(processor, files, name = 'a.md') {
    const {path, read} = project({...chain, ...files})
    const file = processor.processSync({path: path(name), value: read(name)})
    return {file, path, value: cellOf(String(file))}
  }

  test('refreshes the table, and lists its data for a watcher', () => {
    const {file, path, value} = run(remark().use(remarkGfm).use(remarkDataTables))
    expect(value).toBe('new')
    expect(file.data.tidymark.dependencies).toEqual([path('z.md'), path('d.csv')])
  })

  test('gives the other page its own overrides', () => {
    const overrides = [{files: '**/z.md', dataTables: {sort: '-n', limit: 1}}]
    const processor = remark().use(buildPreset, {overrides})
    const {path, folder} = project({...chain, 'd.csv': 'n\na\nb\n'})
    const file = processor.processSync({cwd: folder, path: path('a.md'), value: chain['a.md']})
    expect(cellOf(String(file))).toBe('b')
  })

  test('reads the data with `readFile`', () => {
    const files = {'s/z.md': stale, 's/d.csv': 'n\nvirtual\n'}
    const processor = remark().use(buildPreset, {dataTables: {readFile: (path) => files[path]}})
    expect(cellOf(String(processor.processSync(taking('s/z.md'))))).toBe('virtual')
  })

  test.each(['z.md', 'z.mdx'])('with remark-mdx, refreshes a table of %s', (name) => {
    const files = {'a.mdx': asMdx(taking(name)), 'z.mdx': asMdx(stale)}
    expect(run(remark().use(remarkMdx).use(buildPreset), files, 'a.mdx').value).toBe('new')
  })

  test('without remark-mdx, refreshes a table of MDX too', () => {
    const files = {'a.md': taking('z.mdx'), 'z.mdx': asMdx(stale)}
    expect(run(remark().use(buildPreset), files).value).toBe('new')
  })
})

test('with `config: true`, the options beside it hold for the other page too', () => {
  const {path, folder} = project({
    ...chain,
    'd.csv': 'm,n\na,x\nb,y\n',
    'z.md': region('src=d.csv columns=n')
  })
  const options = {config: true, dataTables: {sort: '-n', limit: 1}}
  const run = (preset, value) =>
    remark()
      .use(preset, options)
      .processSync({cwd: folder, path: path('a.md'), value})
  const page = (body) => taking('z.md', 'sort=n', body)
  expect(cellOf(String(run(buildPreset, page(''))))).toBe('y')
  const rules = (value) => run(lintPreset, page(table(value))).messages.map(({ruleId}) => ruleId)
  expect([rules('y'), rules('x')].map((ids) => ids.includes('stale-table'))).toEqual([false, true])
})

test.each([':::', '{: .wide}', '{% endtab %}'])(
  '%s straight under a table is no row',
  async (line) => {
    const {output} = await build({'z.md': `| n |\n| - |\n| x |\n${line}\n`})
    expect(output).toBe('| n   |\n| --- |\n| x   |\n')
  }
)

test("a table that only the site's engine sees is not passed over in silence", async () => {
  const files = {
    [config]: {flavor: 'mkdocs'},
    'z.md': `!!! note\n${table('x').replaceAll('\n|', '\n    |')}${table('o')}`
  }
  const {output, messages} = await build(files)
  expect([cellOf(output), messages]).toMatchObject([
    'o',
    [{reason: expect.stringContaining('not counted')}]
  ])
})

describe('a pipe in code', () => {
  const flavors = (own, other) => ({
    [config]: {flavor: own, overrides: [{files: 'z.md', flavor: other}]}
  })
  const spelled = (flavor) => (flavor === 'gfm' ? '`a\\|b`' : '`a|b`')
  const rowOf = ({output}) => output.split('\n')[2]?.replace(/^\| | +\|$/g, '')
  const all = ['gfm', 'mkdocs', 'pandoc', 'jekyll']

  test.each(all.flatMap((own) => all.map((other) => [other, own])))(
    'comes from %s into %s',
    async (other, own) => {
      const files = {...flavors(own, other), 'd.csv': 'n\na|b\n'}
      const typed = await build({...files, 'z.md': table(`[${spelled(other)}](u.md)`)})
      expect(rowOf(typed)).toBe(`[${spelled(own)}](u.md)`)
      const made = await build({...files, 'z.md': region('src=d.csv code=n')})
      expect(rowOf(made)).toBe(spelled(own))
    }
  )

  test('keeps the backslash that MkDocs shows', async () => {
    const built = await build({...flavors('gfm', 'mkdocs'), 'z.md': table('`a\\|b`')})
    expect(rowOf(built)).toBe('`a\\`\\|`b`')
  })
})

describe('a page whose sections are yet to move', () => {
  const sorted = (body) =>
    `<!-- reorder-sections sort=alpha -->\n\n## Zip\n\n### Example\n${body}## Apt\n\n### Example\n`
  const moving = `## Apt\n\n<!-- move-section under=Tools -->\n${table('apt')}## Tools\n\n<!-- reorder-sections sort=alpha -->\n\n### Zip\n${table('zip')}`

  test.each([
    ['section=Tools index=1', moving, 'apt'],
    ['section=Tools index=2', moving, 'zip'],
    ['section="Tools > Apt"', moving, 'apt'],
    ['', sorted(table('[zip](#example)')), '[zip](z.md#example-1)'],
    ['', sorted(`${table('[zip]')}[zip]: z.md#example\n\n`), '[zip](z.md#example-1)']
  ])('is read as it will stand: %s %#', async (keys, text, value) => {
    const {run} = project({[config]: {}, 'z.md': text, 'a.md': taking('z.md', keys)})
    expect(cellOf((await run('--build', 'a.md')).stdout)).toBe(value)
    await run('--write', 'z.md')
    expect(cellOf((await run('--build', 'a.md')).stdout)).toBe(value)
  })

  test('has its faults reported at the typed line', async () => {
    const {messages} = await build({'z.md': sorted(table('a | b'))})
    expect(messages[0].reason).toContain('In z.md, line 9: Unexpected 2 cells')
  })
})
