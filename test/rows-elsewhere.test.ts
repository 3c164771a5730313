// A note names the key that gets the rows, and that key works as it is printed.
import {execFileSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {project} from './support/command.ts'
import {cellsOf} from './support/render.ts'
import {workbook as zipped} from './support/workbook.js'

const users = [
  {id: 1, name: 'Ada'},
  {id: 2, name: 'Bo'}
]
const cells = [
  ['id', 'name'],
  ['1', 'Ada'],
  ['2', 'Bo']
]
const workbook = (...parts) => Buffer.from(zipped(...parts))
const json = JSON.stringify
const sheet = (rows) =>
  rows
    .map((row) => row.map((text) => `<c t="str"><v>${text}</v></c>`).join(''))
    .map((row) => `<row>${row}</row>`)
    .join('')
const [cover, table] = [sheet([['Report'], ['March']]), sheet(cells)]
const keysIn = (text) => Array.from(text.matchAll(/`((?:path|sheet)=[^`]*)`/g), ([, key]) => key)
const region = (name, keys) => `<!-- data-table src=${name} ${keys} -->\n<!-- /data-table -->\n`

test.each([
  ['path=data.users', 'json', json({data: {users}})],
  ['path=data.users', 'json', json({data: {users}, meta: {page: 1}, errors: null})],
  ['path=users', 'json', json({count: 2, users})],
  ['path=0.users', 'json', json([{users}])],
  ['path=0.results', 'json', json([{results: users, success: true}])],
  ['path=0.results', 'json', json([{results: users, success: true, meta: {by: 'a'}}])],
  ['path=1', 'json', json([{page: 1, pages: 1}, users])],
  ['path=2.users', 'json', json(['ok', 200, {users}])],
  ['path="*.users"', 'json', json([{users: [users[0]]}, {users: [users[1]]}])],
  ['path="*.users"', 'json', json({a: {users: [users[0]]}, b: {users: [users[1]]}})],
  ['path=results.0.series', 'json', json({results: [{series: users}]})],
  ['path=values', 'json', json({range: 'A1:B3', values: cells})],
  ['path=a.b.users', 'json', json({a: {x: 1}, 'a.b': {users}})],
  ['path="my data.all users"', 'json', json({'my data': {'all users': users}})],
  ['path="Bo\'s.users[0]"', 'json', json({"Bo's": {'users[0]': users}})],
  ['path=\'$data.the "users"\'', 'json', json({$data: {'the "users"': users}})],
  ['path=data.users', 'yaml', 'data:\n  users:\n  - {id: 1, name: Ada}\n  - {id: 2, name: Bo}\n'],
  [
    'path=data.users',
    'toml',
    '[[data.users]]\nid = 1\nname = "Ada"\n[[data.users]]\nid = 2\nname = "Bo"\n'
  ],
  ['sheet=Users', 'xlsx', workbook({Cover: cover, Notes: cover, Users: table, Spare: ''})],
  ['sheet=Users', 'xlsx', workbook({Sheet1: '', Users: table})],
  ['sheet="All users"', 'xlsx', workbook({Cover: cover, 'All users': table})],
  ['sheet=2', 'xlsx', workbook({Cover: cover, "Bo's &quot;users&quot;": table})],
  ['sheet=Users', 'xlsx', workbook({Cover: cover, Users: table + ' '.repeat(200_000)})]
])('%s is named for %s (%#), and works', async (key, format, content) => {
  const name = `d.${format}`
  const {run, write} = project({[name]: content})
  const plain = await run('table', name)
  expect(keysIn(plain.stderr)[0]).toBe(key)
  expect(cellsOf(plain.stdout)).not.toEqual(cells)
  const word = execFileSync('sh', ['-c', `printf %s ${key}`], {encoding: 'utf8'})
  const taken = await run('table', name, word)
  expect([cellsOf(taken.stdout), taken.stderr]).toEqual([cells, ''])

  const fence = (_, keys) => `\`\`\`${format} table ${keys}\n${content}\n\`\`\`\n`
  for (const page of format === 'xlsx' ? [region] : [region, fence]) {
    for (const keys of ['', 'columns=name']) {
      write('a.md', page(name, keys))
      expect(keysIn((await run('--check', 'a.md')).stdout)).toContain(key)
    }
    write('a.md', page(name, key))
    expect(cellsOf((await run('--build', 'a.md')).stdout)).toEqual(cells)
  }
})

test.each([
  ['path=services', 'yaml', 'version: 3\nservices:\n  web: {image: a}\n  db: {image: b}\n'],
  ['path=servers', 'toml', '[servers.a]\nip = "1"\n[servers.b]\nip = "2"\n'],
  ['sheet=Users', 'xlsx', workbook({Sheet1: '', Users: table})],
  ['sheet=More', 'xlsx', workbook({Users: table, Spare: '', More: table})]
])('%s is named for %s', async (key, format, content) => {
  const {run} = project({[`d.${format}`]: content})
  expect(keysIn((await run('table', `d.${format}`)).stderr)).toEqual([key])
})

test('a path goes on from the one that was given', async () => {
  const {run} = project({'d.json': json({reply: {data: {users}}})})
  expect(keysIn((await run('table', 'd.json', 'path=reply')).stderr)).toEqual([
    'path=reply.data.users'
  ])
})

test.each([
  ['a list of objects', 'json', json(users)],
  ['rows with lists in them', 'json', json([{team: 'a', users}])],
  ['numbered rows with lists', 'jsonl', [1, 2].map((id) => json({id, users})).join('\n')],
  [
    'rows with an object in a cell',
    'json',
    json([
      ['a', 'b'],
      [1, users[0]]
    ])
  ],
  ['objects with lists in them', 'json', json({a: {size: 2, users}, b: {size: 0}})],
  ['settings', 'json', json({image: {tag: 1, name: 'a'}, web: {port: 1, hosts: [{name: 'a'}]}})],
  ['settings with alike parts', 'yaml', 'a: 1\nb: 2\nc: 3\nuse: {least: {cpu: 1}, most: {cpu: 2}}'],
  ['a list of values', 'json', json({data: {tags: ['a', 'b']}})],
  ['a key that no path reaches', 'json', json({data: {'a --> b': users}})],
  ['documents that a path would count', 'yaml', '- users: [{a: 1}]\n---\n- users: [{a: 2}]\n'],
  ['unused sheets', 'xlsx', workbook({Users: table, Sheet2: '', Sheet3: ''})],
  ['a hidden sheet', 'xlsx', workbook({Users: table, Old: table}, {hidden: ['Old']})]
])('%s: no note', async (_, format, content) => {
  const {run} = project({[`d.${format}`]: content})
  expect(await run('table', `d.${format}`)).toMatchObject({status: 0, stderr: ''})
})

const inFiles = (values) =>
  project({
    ...Object.fromEntries(values.map((value, index) => [`d/${index}.json`, json(value)])),
    'a.md': region('d/*.json', '')
  })

test.each([
  ['path=data.users', (rows) => ({data: {users: rows}})],
  ['path=items', (rows) => ({page: 1, items: rows})],
  ['path=1', (rows) => [{page: 1}, rows]]
])('%s is named once for the files of a glob, and works', async (key, wrap) => {
  const {run, write} = inFiles([[], [users[0]], [users[1]]].map(wrap))
  expect(keysIn((await run('table', 'd/*.json')).stderr)).toEqual([key])
  expect(keysIn((await run('--check', 'a.md')).stdout)).toEqual([key])
  write('a.md', region('d/*.json', `${key} columns=id,name`))
  const {stdout, stderr} = await run('--build', 'a.md')
  expect([cellsOf(stdout), stderr]).toEqual([cells, ''])
})

test.each([
  [
    'files that are rows',
    [
      {team: 'a', users},
      {team: 'b', users}
    ]
  ],
  ['files that are lists of rows', [users, users]],
  ['files with different paths', [{users}, {people: users}]]
])('%s: no note for their glob', async (_, values) => {
  expect(await inFiles(values).run('table', 'd/*.json')).toMatchObject({status: 0, stderr: ''})
})
