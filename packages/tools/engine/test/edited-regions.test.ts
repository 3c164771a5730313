// Plugins of the config that edit what tidymark has generated.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {openEditor} from '../../../../test/support/editor.ts'
import {openProject} from '../../api/src/index.ts'

/** A plugin that runs `edit` on each `node`, with its `parent`. */
const plugin = (edit, before = '') => `export default () => ${before && 'async '}(tree) => {
  ${before}
  const walk = (node, parent) => { ${edit}; node.children?.forEach((child) => walk(child, node)) }
  walk(tree)
  return tree
}`
const words = `if (node.type === 'text') node.value = node.value.replaceAll('Github', 'GitHub')`
const inside = (type, edit) => `if (node.type === 'text' && parent.type === '${type}') ${edit}`

const plugins = [
  ['rewords all text', plugin(words), ['| GitHub |', '[On GitHub](#on-github)']],
  ['waits', plugin(words, 'await new Promise(setImmediate)'), ['| GitHub |']],
  ['returns a copy', plugin(words, 'tree = structuredClone(tree)'), ['| GitHub |']],
  ['adds to cells in every run', plugin(inside('tableCell', `node.value += '!'`)), ['| Github! |']],
  [
    'drops a row',
    plugin(`if (node.type === 'table') node.children.splice(2, 1)`),
    ['| Github |\n\n']
  ],
  [
    'edits only entries',
    plugin(inside('link', 'node.value = node.value.toUpperCase()')),
    ['[ON GITHUB](#on-github)']
  ],
  [
    'edits only headings',
    plugin(inside('heading', `node.value = node.value.replace('On', 'At')`)),
    ['[At Github](#at-github)']
  ]
]

const page = `<!-- table-of-contents -->
<!-- /table-of-contents -->

## On Github

<!-- data-table src=d.csv -->
<!-- /data-table -->

\`\`\`csv table
host
Github
Other
\`\`\`
`
const filesWith = (code) => ({
  'tidymark.config.json': {plugins: ['./plugin.mjs']},
  'plugin.mjs': code,
  'd.csv': 'host\nGithub\nOther\n',
  'a.md': page
})

describe.each(plugins)('with a plugin that %s', (_, code, pieces) => {
  test('only what --write would change is stale', async () => {
    const {run, read, write, folder} = project(filesWith(code))
    const rules = async (flag) => {
      const [{messages = []} = {}] = JSON.parse((await run(flag, '--format', 'json', '.')).stdout)
      return messages.map(({ruleId}) => ruleId)
    }
    expect(await rules('--check')).toEqual(['stale-contents', 'stale-table', 'stale-table'])
    expect(await rules('--write')).toEqual([])
    const written = read('a.md')
    for (const piece of pieces) expect(written).toContain(piece)
    expect(await rules('--check')).toEqual([])
    expect(await run('--diff', '.')).toMatchObject({status: 0, stdout: ''})
    expect([await rules('--write'), read('a.md')]).toEqual([[], written])
    expect(await (await openProject(folder)).check()).toEqual([])

    write('a.md', `${written}\n* a\n`)
    expect(await rules('--check')).toEqual(['bullet-style'])
    write('a.md', `${written}\n## More\n`)
    expect(await rules('--check')).toEqual(['stale-contents'])
    // An example with the same text does not hide the region.
    write('a.md', `${written}\n~~~md\n${written}~~~\n`)
    write('d.csv', 'host\nGitlab\nOther\n')
    expect(await rules('--check')).toEqual(['stale-table'])
  })
})

test('in the editor too, only what --write would change is stale', async () => {
  const {run, read, open} = await openEditor(filesWith(plugin(words)), {trusted: true})
  await run('--write', 'a.md')
  const written = read('a.md')
  await open('a.md', `${written}\n* a\n`).rules().toEqual(['bullet-style'])
  await open('a.md', written.replace('| GitHub', '| Gitlab')).rules().toEqual(['stale-table'])
})
