// Each host runs in a process of its own, and all at the same time: each has to wait out the limit.
import {execFile} from 'node:child_process'
import {expect, test} from 'vitest'
import {cli} from '../support/built-command.ts'
import {folderWith} from '../support/folders.ts'

const dist = (name) => new URL(`../../dist/${name}.js`, import.meta.url)
const scripts = {
  // As a host may, it goes on after an error.
  'markdown-it': `import markdownIt from '${import.meta.resolve('markdown-it')}'
    import tidymark from '${dist('markdown-it')}'
    const md = markdownIt().use(tidymark)
    await Promise.all(['a.md', 'b.md', 'c.md'].map(async (path) => md.render('# A', {path})))`,
  satteri: `import {markdownToHtml} from '${import.meta.resolve('satteri')}'
    import tidymark from '${dist('satteri')}'
    markdownToHtml('# A', {mdastPlugins: [tidymark()], fileURL: new URL('a.md', import.meta.url)})`,
  eslint: `import {ESLint} from '${import.meta.resolve('eslint')}'
    import tidymark from '${dist('eslint')}'
    await new ESLint({overrideConfigFile: true, overrideConfig: tidymark.configs.recommended}).lintFiles('.')`
}
const withPlugin = (code) => ({
  'tidymark.config.json': {plugins: ['./plugin.mjs']},
  'plugin.mjs': `export default () => () => ${code}`
})
const faults = {
  'a promise': withPlugin('new Promise(() => setInterval(() => {}, 1000))'),
  'a blocked thread': withPlugin('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'),
  'a config': {'tidymark.config.mjs': 'export default await new Promise(() => {})'}
}
const book = [
  {root: '.', config: {book: {src: '.'}}},
  {items: [{Chapter: {content: '# A', source_path: 'a.md', sub_items: []}}]}
]

function build(host, files) {
  const {folder} = folderWith({...files, 'a.md': '# A\n', 'build.mjs': scripts[host] ?? ''})
  const args = host === 'mdbook' ? [cli, '--mdbook'] : ['build.mjs']
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      args,
      {cwd: folder, timeout: 60_000},
      (_, __, stderr) => resolve({failed: (child.exitCode ?? 0) > 0, stderr})
    )
    child.stdin.end(JSON.stringify(book))
  })
}

test.each(Object.entries(faults))(
  '%s that never finishes fails the build, with the name of the page',
  async (_, files) => {
    const results = await Promise.all(
      [...Object.keys(scripts), 'mdbook'].map((host) => build(host, files))
    )
    const stderr = expect.stringContaining('a.md: tidymark did not finish this page in 20 seconds')
    expect(results).toEqual(Array(4).fill({failed: true, stderr}))
  },
  90_000
)
