// A run that writes pages which other pages of the run have read.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {openProject} from '../../api/src/index.ts'

const region = (keys, body = '') => `<!-- data-table ${keys} -->\n${body}<!-- /data-table -->\n`
const links = {lint: {'no-broken-anchor': 'warn'}}
const editing = (type, edit) => ({
  'tidymark.config.json': {...links, plugins: ['./plugin.mjs']},
  'plugin.mjs': `export default () => (tree) => {
    const walk = (node, parent) => {
      if (node.type === 'text' && parent.type === '${type}') node.value = node.value${edit}
      node.children?.forEach((child) => walk(child, node))
    }
    walk(tree)
  }`
})

async function byCommand({run}, ...flags) {
  const report = JSON.parse((await run('--write', '--format', 'json', ...flags, '.')).stdout)
  return report.flatMap(({path, messages}) => messages.map((one) => ({...one, path})))
}

const hosts = {
  '--write': byCommand,
  '--write --jobs 2': (files) => byCommand(files, '--jobs', '2'),
  async 'format().write()'({folder}) {
    const changes = await (await openProject(folder)).format()
    await changes.write()
    return changes.messages
  }
}

describe.each(Object.entries(hosts))('%s', (_, host) => {
  async function written(given) {
    const files = project(given)
    const found = (await host(files)).map(({path, line, ruleId}) => `${path}:${line} ${ruleId}`)
    return {...files, found}
  }

  test('reports on links to the pages as written', async () => {
    const page = '[lost](m.md#gone)\n\n[gained](m.md#new)\n'
    const {found} = await written({
      'tidymark.config.json': links,
      'a.md': page,
      'z.md': page,
      'm.md': region('src=t.md format=markdown', '\n## Gone\n\n'),
      't.md': '| n                  |\n| ------------------ |\n| <a id="new"></a> x |\n'
    })
    expect(found).toEqual(['a.md:1 no-broken-anchor', 'z.md:1 no-broken-anchor'])
  })

  test('lists the first heading that a page has after its sections have moved', async () => {
    const {found, read, run} = await written({
      'tidymark.config.json': {},
      'a.md': region('src=b.md format=markdown'),
      'b.md': region('src=pages/*.md columns=heading'),
      'pages/p.md': '<!-- reorder-sections sort=alpha -->\n\n## Second\n\n## First\n'
    })
    expect([found, (await run('--check', '.')).status]).toEqual([[], 0])
    for (const name of ['a.md', 'b.md']) expect(read(name)).toContain('| First ')
  })

  test('takes a typed table as a plugin has left it', async () => {
    const {found, read, run} = await written({
      ...editing('tableCell', `.replace('Github', 'GitHub!')`),
      'a.md': region('src=z.md format=markdown where="n=GitHub!"'),
      'z.md': '| n |\n| - |\n| Github |\n'
    })
    expect([found, (await run('--check', '.')).status]).toEqual([[], 0])
    expect(read('a.md')).toContain('| GitHub! |')
  })

  test('lets a plugin work once on pages that link to each other', async () => {
    const {read} = await written({
      ...editing('heading', ` + '!'`),
      'a.md': '# A\n\n[z](z.md#z)\n',
      'z.md': '# Z\n\n[a](a.md#a)\n'
    })
    expect(read('a.md') + read('z.md')).toBe('# A!\n\n[z](z.md#z)\n# Z!\n\n[a](a.md#a)\n')
  })

  test('leaves a page as it was, if it was right about the other page as written', async () => {
    const list = region(
      'src=pages/*.md columns=heading',
      '\n| heading |\n| ------- |\n| A       |\n\n'
    )
    const {read} = await written({
      'tidymark.config.json': {},
      'a.md': list,
      'pages/p.md': '<!-- reorder-sections sort=alpha -->\n\n## B\n\n## A\n'
    })
    expect(read('a.md')).toBe(list)
  })
})
