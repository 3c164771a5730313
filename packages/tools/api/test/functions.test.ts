import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {buildSync} from 'esbuild'
import {remark} from 'remark'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'
import tidymark from '../../remark/src/format.ts'
import {build, check, defineRule, format, openProject} from '../src/index.ts'

const files = {
  'tidymark.config.json': {
    ignore: ['vendor'],
    overrides: [{files: ['docs'], flavor: 'mkdocs', normalizeBullets: {bullet: '+'}}]
  },
  'a.md': '# A\n\n### B\n\n* a\n\n<!-- data-table src=a.csv -->\n<!-- /data-table -->\n',
  'a.csv': 'a\n<b>\n',
  'b.mdx': '<Tabs>\n  * a {1}\n</Tabs>\n',
  'docs/c.md': '!!! note\n\n    * a [b](../a.md#b)\n',
  'vendor/d.md': '* a\n'
}

test.each(Object.keys(files).filter((name) => /\.mdx?$/.test(name)))(
  "%s gives the command's results",
  async (name) => {
    const {run, path} = project(files)
    const options = {path: path(name)}
    expect((await format(files[name], options)).output).toBe((await run(name)).stdout)
    expect((await build(files[name], options)).output).toBe((await run('--build', name)).stdout)
    const [{changed = false, messages = []} = {}] = JSON.parse(
      (await run('--check', '--format', 'json', name)).stdout
    )
    expect(await check(files[name], options)).toMatchObject({changed, messages})
  }
)

test("a project gives the command's files, report and diff, and writes only when asked", async () => {
  const {run, folder, read} = project(files)
  const opened = await openProject(folder)
  expect(await opened.files()).toEqual(['a.md', 'b.mdx', 'docs/c.md'])
  expect(await opened.check()).toEqual(
    JSON.parse((await run('--check', '--format', 'json', '.')).stdout)
  )
  const changes = await opened.format(['docs'])
  expect(changes.diff()).toBe((await run('--diff', 'docs')).stdout)
  expect(read('docs/c.md')).toBe(files['docs/c.md'])
  await changes.write()
  await (await opened.move('a.md', 'docs/a.md')).write()
  expect(read('docs/c.md')).toBe('!!! note\n\n    + a [b](a.md#b)\n')
})

test('sections that cannot be ordered are a message of `format`, and the other files are written', async () => {
  const stuck =
    '<!-- reorder-sections sort=alpha -->\n\n# B\n\n<!-- BEGIN_TF_DOCS -->\n\n# A\n\n<!-- END_TF_DOCS -->\n'
  const changes = await (
    await openProject(project({'a.md': stuck, 'b.md': '* a\n'}).folder)
  ).format()
  expect(changes).toMatchObject({files: ['b.md'], messages: [{ruleId: 'unmoved-section'}]})
})

test('a bad config and a text that is no string are refused', async () => {
  await expect(format('', {config: {alignTable: {}}})).rejects.toThrow('`alignTables`')
  await expect(format(Buffer.from('a'))).rejects.toThrow("Read a file with 'utf8'")
})

test('a bundle for the browser formats and edits, with no module of Node', () => {
  const {path} = project({
    'script.js': `import {check, format, openDocument, openProject} from ${JSON.stringify(join(root, 'dist/api.js'))}
      const config = {normalizeBullets: {bullet: '+'}}
      console.log((await format('* {a}', {config, path: 'a.mdx'})).output)
      const doc = await openDocument('# A', {config})
      console.log(doc.section('A').setBody('b').text)
      await doc.save().catch(({message}) => console.log(message))
      await openProject('.').catch(({message}) => console.log(message))
      await format('', {config: {plugins: ['remark-toc']}}).catch(({message}) => console.log(message))
      const {messages} = await check('* a', {config: {plugins: [() => (_, file) => void file.message('Mine')]}})
      console.log(messages.some(({ruleId}) => ruleId === 'bullet-style'), messages.some(({reason}) => reason === 'Mine'))`
  })
  const outfile = path('out.mjs')
  // Node runs the bundle, and like a web worker it has no `document`.
  const options = {bundle: true, platform: 'browser', conditions: ['worker'], format: 'esm'}
  expect(buildSync({...options, entryPoints: [path('script.js')], outfile}).warnings).toEqual([])
  expect(execFileSync(process.execPath, [outfile], {encoding: 'utf8'})).toBe(
    [
      '+ {a}\n# A\n\nb\n`save` needs files, and there are none outside Node.',
      '`openProject` needs files, and there are none outside Node.',
      'A plugin by its name needs files, and there are none outside Node.',
      'true true\n'
    ].join('\n')
  )
})

describe('defineRule', () => {
  const rule = defineRule('no-todo', (tree, {report, textOf}) =>
    visit(tree, 'paragraph', (node) => {
      if (textOf(node) === 'TODO') report(node, 'Unexpected TODO', 'Done')
    })
  )
  const text = `TODO

<!-- tidymark-ignore -->

TODO

{% highlight text %}

TODO

{% endhighlight %}

<!--lint ignore no-todo-->

TODO

!!! note

    TODO
`

  test('in remark, it keeps out of protected ranges, reads the flavor and has its fix', () => {
    const {messages} = remark().use(tidymark, {flavor: 'mkdocs'}).use(rule).processSync(text)
    expect(messages.map(({line, ruleId, source}) => [line, ruleId, source])).toEqual([
      [1, 'no-todo', 'remark-lint'],
      [19, 'no-todo', 'remark-lint']
    ])
    expect(messages[0].fix.edits).toEqual([{start: 0, end: 4, text: 'Done'}])
  })

  test("a fix's edits may come in any order, but may not overlap", async () => {
    const formatWith = (...edits) => {
      const plugin = defineRule('own', (tree, {report}) => {
        if (tree.children[0].children[0].type === 'text')
          report(tree.children[0], 'Unexpected plain word', {title: 'Stress it', edits})
      })
      return format('word\n', {config: {plugins: [plugin]}})
    }
    const star = (start, end = start) => ({start, end, text: '*'})
    expect((await formatWith(star(4), star(0))).output).toBe('*word*\n')
    await expect(formatWith(star(2, 4), star(0, 3))).rejects.toThrow('do not overlap')
  })

  test("in the config's plugins, the command reports it and makes its fix", async () => {
    const {run, read} = project({
      'tidymark.config.json': {plugins: [['./rule.mjs', ['error']]]},
      'rule.mjs': `import {defineRule} from ${JSON.stringify(join(root, 'dist/api.js'))}
        export default defineRule('no-todo', (tree, {report, textOf}) => {
          for (const node of tree.children) if (textOf(node) === 'TODO') report(node, 'Unexpected TODO', 'Done')
        })`,
      'a.md': text
    })
    const [{messages}] = JSON.parse((await run('--check', '--format', 'json', 'a.md')).stdout)
    expect(messages).toMatchObject([{ruleId: 'no-todo', severity: 'error', line: 1, fixable: true}])
    expect((await run('--write', 'a.md')).status).toBe(0)
    expect(read('a.md')).toBe(text.replace('TODO', 'Done'))
  })
})
