// Links between files: the rule, and the commands that keep them right.
import {chmodSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

describe('no-broken-anchor', () => {
  const config = (flavor) => ({
    'tidymark.config.json': {flavor, lint: {'no-broken-anchor': 'warn'}}
  })
  async function broken(links, files, flavor) {
    const {run} = project({
      ...config(flavor),
      ...files,
      'a.md': `# Über uns\n\n${links.map((url) => `[a](${url})`).join('\n')}\n`
    })
    const [{messages = []} = {}] = JSON.parse(
      (await run('--check', '--format', 'json', 'a.md')).stdout
    )
    return messages
      .filter(({ruleId}) => ruleId === 'no-broken-anchor')
      .map(({line}) => links[line - 3])
  }

  test('knows each kind of anchor, and passes over what it cannot know', async () => {
    const files = {
      'my b.md':
        '# A {#own}\n\n<a name=old></a> `<a id="code">`\n\n(label)=\n\n> ## Quoted\n\n<div><h2>In HTML</h2></div>\n\n```\n# fenced\n```\n',
      'c.mdx': '## A {/* #own */}\n\n<Box id="box" />\n',
      'made.md': '{% include other.md %}\n'
    }
    const right = [
      '#',
      '#top',
      '#L20',
      '#%C3%BCber-uns',
      '#Über-Uns',
      'a.md#über-uns',
      'https://a.b/c.md#no',
      '/route#no',
      'route/#no',
      '../outside.md#no',
      'made.md#no',
      'c.mdx#own',
      'c.mdx#box',
      ...['own', 'old', 'label', 'quoted', 'in-html'].map((id) => `./my%20b.md?plain#${id}`)
    ]
    const wrong = ['#no', 'a.md#no', 'my%20b.md#code', 'my%20b.md#fenced', 'c.mdx#a', 'gone.md#a']
    expect(await broken([...right, ...wrong], files)).toEqual(wrong)
  })

  test("takes the flavor's ids", async () => {
    expect(
      await broken(['#uber-uns', '#über-uns', 'api.md#any'], {'api.md': '::: saw\n'}, 'mkdocs')
    ).toEqual(['#über-uns'])
  })

  test('is off by default, suggests an id, and follows its target through the cache', async () => {
    const files = {'a.md': '[a](b.md#set-up)\n', 'b.md': '# Set up\n'}
    expect((await project({...files, 'b.md': ''}).run('--check', '.')).status).toBe(0)
    const {run, write} = project({...files, ...config()})
    await setTimeout(50)
    expect((await run('--check', '--cache', 'a.md')).status).toBe(0)
    write('b.md', '# Setup\n')
    expect((await run('--check', '--cache', 'a.md')).stdout).toContain('Did you mean `#setup`?')
  })
})

describe('the commands', () => {
  const other = (id) =>
    `* [a](../a.md#${id} "T")  \r\n\r\n|[b](/a.md#${id})|[c](b.md#set-up)|\r\n|-|-|\r\n\r\n[d]: <../a#${id}>\r\n<a href="../a.md#${id}">e</a>`
  const files = {
    '.git/HEAD': '',
    'a.md': '[x](#set-up) [y](#set-up-1)\n\n## <a id="k"></a>Set up ##\n\nSet up\n------\n',
    'docs/b.md': other('set-up'),
    '.github/c.md': '[a](../a.md#set-up-1)\n'
  }

  test('rename changes the heading and the links to it, and no other byte', async () => {
    const {run, read} = project(files)
    const args = ['section', 'rename', 'a.md', '#set-up', 'Q&A _now_']
    expect((await run(...args)).stderr).toContain('2 other files')
    expect((await run(...args, '--diff')).stdout.match(/^\+\+\+ /gm)).toHaveLength(3)
    expect(read('docs/b.md')).toBe(files['docs/b.md'])
    expect((await run(...args, '--write')).status).toBe(0)
    expect(['a.md', 'docs/b.md', '.github/c.md'].map(read)).toEqual([
      '[x](#qa-now) [y](#set-up)\n\n## <a id="k"></a>Q&A _now_ ##\n\nSet up\n------\n',
      other('qa-now'),
      '[a](../a.md#set-up)\n'
    ])
  })

  test.each([
    ['## Old <!-- c --> {#own}\n', '## New <!-- c --> {#own}\n'],
    ['<h2 align="left"> Old </h2>\n\n[a](#old)\n', '<h2 align="left"> New </h2>\n\n[a](#new)\n']
  ])('rename keeps the rest of %j', async (before, after) => {
    expect(
      (await project({'a.md': before}).run('section', 'rename', 'a.md', 'Old', 'New')).stdout
    ).toBe(after)
  })

  test('a title that would change the page is refused', async () => {
    expect(
      (await project({'a.md': 'Old\n===\n'}).run('section', 'rename', 'a.md', 'Old', '- item'))
        .status
    ).toBe(2)
  })

  test('a file that cannot be read is listed, and blocks nothing', async () => {
    const {run, read} = project({
      ...files,
      'z.mdx': '[a](a.md#set-up) <b',
      'y.md': Buffer.from('\n[\xE9](a.md#set-up)', 'latin1')
    })
    const {status, stderr} = await run('section', 'rename', 'a.md', '#set-up', 'New', '--write')
    expect([status, read('docs/b.md')]).toEqual([0, expect.stringContaining('#new')])
    expect(stderr).toMatch(/y\.md:2:5[\s\S]*z\.mdx:1:5/)
  })

  test('where one file cannot be written, none changes', async () => {
    const {run, read, path} = project(files)
    chmodSync(path('.github/c.md'), 0o444)
    expect(await run('section', 'rename', 'a.md', '#set-up', 'New', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('No file was changed')
    })
    expect(['a.md', 'docs/b.md'].map(read)).toEqual([files['a.md'], files['docs/b.md']])
  })

  test('move and remove reach other files only with --update-links', async () => {
    const after = async (...args) => {
      const {run, read} = project(files)
      return {...(await run('section', ...args, '--write')), text: read('.github/c.md')}
    }
    expect((await after('move', 'a.md', '#set-up', '--down')).text).toBe(files['.github/c.md'])
    expect((await after('move', 'a.md', '#set-up', '--down', '--update-links')).text).toBe(
      '[a](../a.md#set-up)\n'
    )
    expect((await after('remove', 'a.md', '#set-up-1', '--update-links')).stderr).toMatch(
      /\.github\/c\.md:1:1.*broken-link/
    )
  })
})
