// A page that is a symbolic link out of the project.
import {symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {tidymark} from '../../../../test/support/command.ts'
import {folderWith} from '../../../../test/support/folders.ts'

const outside = '* [Saw](../site/docs/saw.md#blades)\n\n#### Private\n'

function linked(files = {'site/tidymark.config.json': {}}) {
  const own = folderWith({
    'site/.git/HEAD': '',
    'site/docs/saw.md': '# Saw\n\n## Blades\n',
    'home/notes.md': outside,
    ...files
  })
  symlinkSync('../../home/notes.md', own.path('site/docs/notes.md'))
  symlinkSync('../home', own.path('site/.github'))
  return {...own, run: (line) => tidymark(line.split(' '), {cwd: own.path('site')})}
}

describe.skipIf(process.platform === 'win32')('a link out of the project', () => {
  test.each(['--check .', '--diff docs', '--write .', '--write docs/*.md'])(
    'gets a note from %s',
    async (line) => {
      const {run, read} = linked()
      const {status, stdout, stderr} = await run(line)
      expect([status, read('home/notes.md')]).toEqual([0, outside])
      expect(stdout + stderr).toMatch(/docs\/notes\.md:1:1 .*outside-link/)
      expect(stdout + stderr).not.toContain('Private')
    }
  )

  test.each([
    '--move docs/saw.md saw.md',
    '--move docs guide/docs',
    '--move docs/notes.md notes.md',
    'section rename docs/saw.md Blades Edges',
    'section move docs/saw.md Blades --to-file blades.md'
  ])('is left alone by %s', async (line) => {
    const {run, read} = linked()
    const {status, stdout, stderr} = await run(`${line} --write`)
    expect([status, read('home/notes.md')]).toEqual([0, outside])
    const aboutIt = (stdout + stderr)
      .split('\n')
      .filter((row) => /notes\.md( +changed|:)/.test(row))
    // The link is relative, so moving it bends it.
    const isMoved = /^--move docs(\/notes\.md)? /.test(line)
    expect(aboutIt).toEqual(isMoved ? [expect.stringContaining('This symbolic link to')] : [])
  })

  test('is not measured by --init, and the config beside its file is not loaded', async () => {
    const {run, read} = linked({'home/tidymark.config.json': '{'})
    expect((await run('--init')).status).toBe(0)
    expect(read('site/tidymark.config.json')).not.toMatch(/bullet|no-missing-file/i)
  })

  test('is tidied if it is named', async () => {
    const {run, read} = linked()
    await run('--write docs/notes.md')
    expect(read('home/notes.md')).toMatch(/^- /)
  })
})
