// A change across files is stopped at each step of its write, in each way.
import {spawnSync} from 'node:child_process'
import {chmodSync, linkSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {describe, expect, test} from 'vitest'
import {cli} from '../support/built-command.ts'
import {folderWith, root} from '../support/folders.ts'
import {treeOf} from '../support/tree-of.ts'

const sentences = ['Keep it dry.', 'Change them often.', 'Oil it.']

function site() {
  const own = folderWith({
    'tidymark.config.json': {},
    'tidymark.baseline.json': {version: 1, files: {'docs/saw.md': {'no-skipped-heading': 1}}},
    'docs/saw.md': `# Saw\n\n${sentences[0]} [Up](../care.md)\n\n## Blades\n\n#### Teeth\n\n${sentences[1]}\n`,
    'docs/saw.png': 'picture',
    'care.md': `# Care\n\n* ${sentences[2]} [Blades](docs/saw.md#blades)\n`,
    '.notes/shop.md': '* [Blades](/docs/saw.md#blades)\n'
  })
  chmodSync(own.path('care.md'), 0o640)
  linkSync(own.path('care.md'), own.path('care.bak'))
  symlinkSync('.notes/shop.md', own.path('shop.md'))
  return own
}

const command = (line) => [cli, ...line.split(' '), '--write']
const script = (call) => [
  '--input-type=module',
  '--eval',
  `import {openProject} from '${pathToFileURL(join(root, 'dist/api.js'))}'
  const changes = await (await openProject('.')).${call}
  await changes.write().catch((error) => { console.error(error.message); process.exitCode = 2 })`
]

function run(args, {folder}, env) {
  const preload = ['--require', join(root, 'test/support/stop-at-step.cjs')]
  return spawnSync(process.execPath, [...preload, ...args], {
    cwd: folder,
    env: {...process.env, ...env},
    encoding: 'utf8'
  })
}

describe.skipIf(process.platform === 'win32').each([
  ['--move', command('--move docs new/deep/docs')],
  ['section rename', command('section rename docs/saw.md Blades Edges')],
  ['section move to a new page', command('section move docs/saw.md Blades --to-file a/b/c.md')],
  ['section move to a page', command('section move docs/saw.md Blades --to-file care.md')],
  ['moveSection', script("moveSection('docs/saw.md', 'Blades', {toFile: 'a/b.md'})")],
  ['format', script('format()')]
])('%s', (_, args) => {
  test.each(['SIGINT', 'SIGTERM', 'SIGKILL', 'error', 'full'])(
    'with %s at each step',
    (fault) => {
      const [whole, log] = [site(), folderWith()]
      const before = treeOf(whole.folder)
      expect(run(args, whole, {FAULT_LOG: log.path('steps')}).status).toBe(0)
      const after = treeOf(whole.folder)
      expect(after).not.toEqual(before)
      expect(after['care.md']).toMatch(/^640 /)
      expect([after['care.bak'], after['shop.md']]).toEqual([before['care.bak'], before['shop.md']])

      const steps = log.read('steps').trim().split('\n')
      expect(steps.length).toBeGreaterThan(3)
      for (const [index, name] of steps.entries()) {
        const own = site()
        const {status, signal, stderr} = run(args, own, {FAULT: fault, FAULT_STEP: `${index + 1}`})
        const tree = treeOf(own.folder)
        const where = `step ${index + 1}, ${name}: ${stderr}`
        if (fault === 'SIGKILL') {
          const pages = Object.entries(tree).filter(([path]) => path.endsWith('.md'))
          expect(signal, where).toBe(fault)
          for (const sentence of sentences) expect(pages.join(), where).toContain(sentence)
        } else if (fault.startsWith('SIG')) {
          expect(signal ?? {130: 'SIGINT', 143: 'SIGTERM'}[status], where).toBe(fault)
          expect(tree, where).toEqual(after)
        } else if (status === 0) expect(tree, where).toEqual(after)
        else {
          expect([status, tree], where).toEqual([2, before])
          expect(stderr, where).toContain('No file was changed.')
          expect(statSync(own.path('care.md')).nlink, where).toBe(2)
        }
      }
    },
    300_000
  )
})
