// What a section command does to the pages around it.
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'

async function edit(files, args, input = '') {
  const own = project({'tidymark.config.json': {}, ...files})
  const words = typeof args === 'string' ? args.split(' ') : args
  return {...own, ...(await tidymark(['section', ...words, '--write'], {cwd: own.folder, input}))}
}

describe('links in other pages', () => {
  const shop = 'Text\n\n[a](saw.md#care)\n'
  const files = {
    'saw.md': '# Tools\n\n## Saw\n\n### Care\n\n## Drill\n\n### Care\n',
    'shop.md': shop
  }
  const bending = [
    ['move saw.md Drill --up'],
    ['move saw.md Saw --bottom'],
    ['move saw.md Saw --after Drill'],
    ['move saw.md Saw --under Drill'],
    ['insert saw.md --before Saw', '## Care\n']
  ]

  test.each(bending)('are named by %s', async (args, input) => {
    const {status, stderr, read} = await edit(files, args, input)
    expect([status, read('shop.md')]).toEqual([0, shop])
    expect(stderr).toMatch(/shop\.md:3:1 .*saw\.md#care .* now #care-1/)
  })

  test.each(bending)('follow %s with --update-links', async (args, input) => {
    const {read} = await edit(files, `${args} --update-links`, input)
    expect(read('shop.md')).toBe('Text\n\n[a](saw.md#care-1)\n')
  })

  test.each([['remove saw.md Saw'], ['set saw.md Saw', 'Text\n']])(
    'into a section that %s takes away are named',
    async (args, input) => {
      const {status, stderr} = await edit(files, args, input)
      expect(status).toBe(0)
      expect(stderr).toMatch(/shop\.md:3:1 .*left out/)
    }
  )

  test.each([['remove a.md Tools'], ['set a.md Tools', 'Text\n']])(
    'to an anchor, or by a title, are named by %s',
    async (args, input) => {
      const {stderr} = await edit(
        {
          'a.md': '## Tools\n\n### Set up\n\n<a id="own"></a>Text\n\n## Keep\n',
          'b.md': '[[a#Set up]]\n\n[a](a.md#own)\n\n[[a#Keep]]\n'
        },
        args,
        input
      )
      expect(stderr.match(/b\.md:\d/g)).toEqual(['b.md:1', 'b.md:3'])
    }
  )

  test('a bad config elsewhere does not stop an edit of one file', async () => {
    const {status, stderr} = await edit(
      {...files, 'x/tidymark.config.json': '{', 'x/a.md': ''},
      'remove saw.md Saw'
    )
    expect([status, stderr]).toEqual([0, expect.stringContaining('were not checked')])
  })
})

describe('a region that takes a table from the page', () => {
  const table = (name) => `| ${name} |\n| --- |\n| 1   |\n`
  const api = `# API\n\n## Files\n\n### Limits\n\n${table('one')}\n## Disks\n\n${table('two')}`
  const region = (keys) => `<!-- data-table ${keys} format=markdown -->\n<!-- /data-table -->\n`

  test.each([
    [
      'src=api.md section=Limits',
      ['rename', 'api.md', 'Limits', 'Hard caps'],
      'src=api.md section="Hard caps"'
    ],
    ['src=api.md section=#limits', 'rename api.md Limits Caps', 'src=api.md section=#caps'],
    [
      'src=api.md section=Limits',
      ['rename', 'api.md', 'Limits', 'A "b"'],
      'src=api.md section=#a-b'
    ],
    [
      'src=/api.md section="Files > Limits"',
      'rename api.md Files Data',
      'src=/api.md section="Limits"'
    ],
    [
      'src=api.md section=Limits',
      'rename api.md Disks Limits',
      'src=api.md section="Files > Limits"'
    ],
    ['src=api.md section=Limits', 'rename api.md Disks Drives', 'src=api.md section=Limits'],
    [
      'section=Limits src=api.md',
      'move api.md Files --to-file d/f.md',
      'section=Limits src=d/f.md'
    ],
    ['src=api.md section=Disks', 'move api.md Files --to-file f.md', 'src=api.md section=Disks'],
    [
      'src=api.md section="Files > Limits"',
      'move api.md Limits --under Disks --update-links',
      'src=api.md section="Limits"'
    ]
  ])('%s follows %j', async (keys, args, expected) => {
    const {run, read, stderr} = await edit({'api.md': api, 'a.md': region(keys)}, args)
    expect(stderr).not.toContain('warning')
    expect(read('a.md')).toBe(region(expected))
    expect((await run('--build', 'a.md')).stdout).toContain(keys.includes('Disks') ? 'two' : 'one')
  })

  test.each([
    ['src=api.md section=Limits', 'remove api.md Files', 'is gone'],
    ['src=api.md section="Files > Limits"', 'move api.md Limits --under Disks', '--update-links'],
    ['src=api.md', 'move api.md Disks --up', 'another table'],
    ['src=api.md index=2', 'move api.md Files --to-file f.md', 'no table'],
    ['src=api.md section=Files', 'move api.md Limits --to-file f.md', 'no table'],
    ['src=ap*.md section=Limits', 'rename api.md Limits Caps', 'a glob']
  ])('%s is named by %s', async (keys, args, reason) => {
    const {status, read, stderr} = await edit({'api.md': api, 'a.md': region(keys)}, args)
    expect([status, read('a.md')]).toEqual([0, region(keys)])
    expect(stderr).toMatch(new RegExp(`a\\.md:1:1 .*${reason}`))
  })

  test('follows in the page itself, also when both move', async () => {
    const files = {'api.md': `${api}\n### Copy\n\n${region('src=api.md section=Disks')}`}
    const {read} = await edit(files, 'move api.md Disks --to-file d/disks.md')
    expect(read('d/disks.md')).toContain(region('src=disks.md section=Disks'))
  })
})

describe('a page that is split off', () => {
  const split = (head, title = 'Blades', files = {}) =>
    edit({'d/saw.md': `${head}## ${title}\n\nText\n`, ...files}, [
      'move',
      'd/saw.md',
      title,
      '--to-file',
      'd/e/new.md'
    ])

  test.each([
    ['---\ntitle: Saw\n---\n\n', 'Blades', '---\ntitle: Blades\n---\n\n'],
    ['---\ntitle: Saw\n---\n\n', 'No', '---\ntitle: "No"\n---\n\n'],
    ['---\ntitle: Saw\n---\n\n', 'Use: "a"', '---\ntitle: "Use: \\"a\\""\n---\n\n'],
    ['+++\ntitle = "Saw"\n+++\n\n', 'Blades', '+++\ntitle = "Blades"\n+++\n\n'],
    ['# Saw\n\n', 'Blades', '']
  ])('from %j gets the title %s as its neighbours have theirs', async (head, title, expected) => {
    const {read, stderr} = await split(head, title)
    expect(read('d/e/new.md')).toBe(`${expected}# ${title}\n\nText\n`)
    expect(stderr).not.toContain('warning')
  })

  test('has front matter in Jekyll', async () => {
    const {read} = await split('', 'Blades', {'tidymark.config.json': {flavor: 'jekyll'}})
    expect(read('d/e/new.md')).toMatch(/^---\ntitle: Blades\n---\n/)
  })

  test('gets warnings about the other keys', async () => {
    const {stderr} = await split('---\nlayout: page\ntitle: Saw\ndraft: true\n---\n\n')
    expect(stderr).toMatch(/new\.md:1:1 .*have `layout` in/)
    expect(stderr).toMatch(/new\.md:1:1 .*`draft: true`/)
  })

  test('in Docusaurus is linked to without the id of its title', async () => {
    const {read} = await edit(
      {
        'tidymark.config.json': {flavor: 'docusaurus'},
        'saw.md': '# Saw\n\n[a](#blades) [b](#teeth)\n\n## Blades\n\n[c](#blades)\n\n### Teeth\n'
      },
      'move saw.md Blades --to-file new.md'
    )
    expect(['saw.md', 'new.md'].map(read)).toEqual([
      '# Saw\n\n[a](new.md) [b](new.md#teeth)\n',
      '# Blades\n\n[c](#)\n\n## Teeth\n'
    ])
  })
})

describe('imports', () => {
  const head = `import Chart, {Axis as X, Unused} from './chart.js';\nimport {\n  data\n} from "lib"\nimport Example from 'e'\n\n`
  const body = '<Chart rows={data.rows}><X /></Chart>\n\nUnused `<Example />`\n'
  const saw = `${head}# Saw\n\n## Blades\n\n${body}`
  const moved = (path) =>
    `import Chart from '${path}';\nimport {Axis as X} from '${path}';\nimport {data} from "lib"\n`

  test('that the section uses go along, with their paths respelled', async () => {
    const {read} = await edit({'saw.mdx': saw}, 'move saw.mdx Blades --to-file d/new.mdx')
    expect(read('d/new.mdx')).toBe(`${moved('../chart.js')}\n# Blades\n\n${body}`)
  })

  test('go along in the `.md` of Docusaurus, under the front matter', async () => {
    const {read} = await edit(
      {
        'tidymark.config.json': {flavor: 'docusaurus'},
        'saw.md': saw,
        'b.md': '---\na: 1\n---\n# B\n'
      },
      'move saw.md Blades --to-file b.md'
    )
    expect(read('b.md')).toBe(
      `---\na: 1\n---\n\n${moved('./chart.js')}\n# B\n\n## Blades\n\n${body}`
    )
  })

  test('are not repeated, and a name that is taken gets a warning', async () => {
    const own = "import Chart from './chart.js'\nimport {data} from 'other'\n"
    const {read, stderr} = await edit(
      {'saw.mdx': saw, 'b.mdx': `${own}\n# B\n`},
      'move saw.mdx Blades --to-file b.mdx'
    )
    expect(read('b.mdx')).toContain(`${own}import {Axis as X} from './chart.js';\n\n# B\n`)
    expect(stderr.match(/uses `\w+`/g)).toEqual(['uses `data`'])
  })

  test.each([
    ['a.mdx', "import A from 'a'", 'b.md'],
    ['a.mdx', 'export const A = () => 1', 'b.mdx'],
    ['a.md', "<script setup>\nimport A from './a.vue'\n</script>", 'b.md']
  ])('of %s that cannot go along are named: %s', async (name, code, target) => {
    const {stderr} = await edit(
      {[name]: `${code}\n\n## B\n\n<A />\n`},
      `move ${name} B --to-file ${target}`
    )
    expect(stderr).toMatch(/:1:1 .*uses `A`/)
  })
})

test.each([
  ['# 0.1.0\n\n## Added\n', '0.2.0', '#'],
  ['# v0.1 (2020-01-02)\n', 'Unreleased', '#'],
  ['# Old releases\n\n## 0.1.0\n\n### Added\n', '0.2.0', '##'],
  ['# 0.1.0\n', 'Thanks', '##']
])('in %j, the section %s lands as %s', async (old, title, marks) => {
  const {read} = await edit(
    {'a.md': `# Log\n\n## ${title}\n`, 'old.md': old},
    `move a.md ${title} --to-file old.md`
  )
  expect(read('old.md')).toBe(`${old}\n${marks} ${title}\n`)
})

test.each([
  ['../terms.md', 'terms.md', true],
  ['../terms.md#a', './terms.md#a', true],
  ['/terms.md', 'terms.md', true],
  ['terms.md', 'terms.md', false],
  ['../terms.md#a', 'terms.md#b', false],
  ['../terms.md "A"', 'terms.md', false]
])('the definitions %s and %s are the same: %s', async (own, other, isSame) => {
  const target = `# A\n\n[t]\n\n[t]: ${other}\n`
  const {status, read} = await edit(
    {'d/b.md': `# B\n\n[t]\n\n[t]: ${own}\n`, 'a.md': target, 'terms.md': '', 'd/terms.md': ''},
    'move d/b.md B --to-file a.md'
  )
  expect([status, read('a.md').match(/^\[t\]:.*/gm)]).toEqual([isSame ? 0 : 2, [`[t]: ${other}`]])
  expect(read('a.md').includes('## B')).toBe(isSame)
})

test.each([
  ['## 1.1.0\n\n## [1.0.0] - 2020-01-02\n', 'move a.md 1.0.0 --under 1.1.0', 1],
  ['## 1.1.0\n', 'insert a.md --under 1.1.0', 1],
  ['## 1.1.0\n\n### 1.1.1\n', 'insert a.md --under 1.1.0', 0],
  ['## 1.1.0 Use\n\n## 1.0.0 Care\n', 'move a.md Care --under Use', 0]
])('a release goes under another only where some do already: %j, %s', async (text, args, exit) => {
  const {status, read} = await edit({'a.md': text}, args, '### 1.1.2\n')
  expect([status, read('a.md') === text]).toEqual([exit, exit === 1])
})
