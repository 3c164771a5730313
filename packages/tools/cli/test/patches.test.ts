// The patch of a change across files, given to the real Git.
import {execFileSync} from 'node:child_process'
import {chmodSync, mkdirSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {tidymark} from '../../../../test/support/command.ts'
import {folderWith} from '../../../../test/support/folders.ts'
import {treeOf} from '../../../../test/support/tree-of.ts'

function site(isRepository, files = {}) {
  const own = folderWith({
    'tidymark.config.json': {},
    '.gitignore': '*.log\n',
    'my docs/index.md': '[Saw](tools/the%20saw.md#blades) ![](tools/saw.png)\r\n\r\nEnd',
    'my docs/tools/the saw.md':
      '\uFEFF# Saw\r\n\r\n[Up](../index.md)\r\n\r\n## Blades\r\n\r\nText\r\n',
    'my docs/tools/saw.png': Buffer.from([137, 80, 0, 0, 255, 13, 10]),
    'my docs/tools/empty.md': '',
    'my docs/tools/é "x" ': 'odd name',
    'my docs/tools/ends ': 'odd name',
    'my docs/tools/run.sh': 'true\n',
    'my docs/tools/ignored.log': 'log\n',
    'my docs/tidymark.baseline.json': {version: 1, files: {'tools/the saw.md': {'table-size': 1}}},
    'my docs/only.md': '## Only\n\nText\n',
    'my docs/.notes/shop.md': '[Saw](</my docs/tools/the saw.md#blades>)\n',
    ...files
  })
  chmodSync(own.path('my docs/tools/run.sh'), 0o755)
  symlinkSync('saw.png', own.path('my docs/tools/link.png'))
  symlinkSync('.notes/shop.md', own.path('my docs/shop.md'))
  symlinkSync('tools', own.path('my docs/linked'))
  if (isRepository) execFileSync('git', ['init', '--quiet'], {cwd: own.folder})
  return own
}

/** Git knows no folders. */
const filesOf = ({folder}) => Object.entries(treeOf(folder)).filter(([, is]) => is !== 'folder')

describe.skipIf(process.platform === 'win32')('a patch', () => {
  describe.each([
    ["at a repository's top", true, '.'],
    ['in a subfolder', true, 'my docs'],
    ['outside a repository', false, '.'],
    ['in a subfolder outside a repository', false, 'my docs']
  ])('%s does what --write does', (_, isRepository, folder) => {
    test.each([
      [['--move', '@tools', '@new place/tools']],
      [['--move', '@tools/the saw.md', '@a saw.md']],
      [['--move', '@tools/saw.png', '@images/']],
      [['--move', '@tools/empty.md', '@void.md']],
      [['--move', '@linked/run.sh', '@run.sh']],
      [['--move', '@shop.md', '@store.md']],
      [['section', 'rename', '@tools/the saw.md', 'Blades', 'Edges']],
      [['section', 'move', '@tools/the saw.md', 'Blades', '--to-file', '@new/the blades.md']],
      [['section', 'move', '@tools/the saw.md', 'Blades', '--to-file', '@linked/blades.md']],
      [['section', 'move', '@only.md', 'Only', '--to-file', '@tools/empty.md']]
    ])('%j', async (words) => {
      const args = words.map((word) => word.replace('@', folder === '.' ? 'my docs/' : ''))
      const [patched, written] = [site(isRepository), site(isRepository)]
      const before = filesOf(written)
      const {status, bytes, stderr} = await tidymark([...args, '--diff'], {
        cwd: patched.path(folder)
      })
      expect(status, stderr).toBe(0)
      execFileSync('git', ['apply', '--whitespace=nowarn'], {
        cwd: patched.path(folder),
        input: bytes
      })
      await tidymark([...args, '--write'], {cwd: written.path(folder)})
      expect(filesOf(written)).not.toEqual(before)
      expect(filesOf(patched)).toEqual(filesOf(written))
    })
  })

  test.each([
    [['--move', 'only.md', 'one.md'], 'cannot reach ../README.md'],
    [['section', 'rename', 'only.md', 'Only', 'One'], 'cannot reach ../README.md'],
    [['--move', 'tools/run.sh', '../run.sh'], 'cannot reach ../run.sh'],
    [['--move', '.', '../d2'], 'cannot reach ../'],
    [['--move', 'void', 'other'], 'void, which has no file'],
    [['--move', 'nested', 'other'], 'nested/inner/.git']
  ])('is refused where Git would not do all of %j', async (args, reason) => {
    const {path} = site(true, {
      'README.md': '[a](my%20docs/only.md#only)\n',
      'my docs/nested/inner/a.txt': '',
      'my docs/nested/inner/.git': ''
    })
    mkdirSync(path('my docs/void'))
    const {status, stdout, stderr} = await tidymark([...args, '--diff'], {cwd: path('my docs')})
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toContain(reason)
  })

  test('the working directory is named `.`', async () => {
    const {stdout} = await tidymark(['--move', '.', '../d2'], {cwd: site(true).path('my docs')})
    expect(stdout).toContain('Would move . to ../d2\n')
  })
})
