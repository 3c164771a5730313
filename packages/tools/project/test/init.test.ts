import {existsSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

async function init(files) {
  const {run, read, path} = project({'a.md': 'Text\n', ...files})
  const {status, stdout, stderr} = await run('--init')
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
  expect((await run('--check', '.')).status).toBeLessThan(2)
  const {cache, ...config} = JSON.parse(read('tidymark.config.json'))
  expect(cache).toBe(true)
  return {config, stdout, path}
}

test('it picks what changes the fewest lines, and says why', async () => {
  const {config, stdout} = await init({
    'a.md': '* a\n* b\n\n|c|d|\n|---|---|\n|long|e|\n\n[x](#y)\n\n# Y\n',
    '.github/b.md': '* a\n\n<!-- BEGIN_TF_DOCS -->\n- a\n- b\n- c\n- d\n<!-- END_TF_DOCS -->\n'
  })
  expect(config).toEqual({
    include: ['.github'],
    normalizeBullets: {bullet: '*'},
    alignTables: {style: 'tight'},
    skipGenerated: true,
    lint: {'no-broken-anchor': 'warn', 'no-missing-file': ['warn', {strict: true}]}
  })
  expect(stdout.match(/, because /g)).toHaveLength(7)
  expect(stdout).toContain('changes 0 lines in 0 files. Without it, 5 lines in 1 file.')
})

test.each([
  [{}, {}],
  [{'mkdocs.yml': 'a: !!python/name:b'}, {flavor: 'mkdocs'}],
  [{'_quarto.yml': ''}, {flavor: 'pandoc', site: {root: '.'}}],
  [{'_config.yml': 'source_dir: hexo'}, {}],
  [
    {'site/_config.yml': '', 'site/b.md': ''},
    {flavor: 'jekyll', site: {root: 'site'}, overrides: [{files: ['*', '!/site/'], flavor: 'gfm'}]}
  ],
  [
    {'_config.yml': '', 'b.md': '', 'api/mkdocs.yml': '', 'api/docs/c.md': ''},
    {
      flavor: 'jekyll',
      site: {root: '.'},
      overrides: [{files: ['/api/docs/'], flavor: 'mkdocs', site: {root: 'api/docs'}}]
    }
  ],
  [
    {
      '.markdownlint.jsonc': '// c\n{"extends": "base.yaml", "MD060": {"style": "compact"}}',
      'base.yaml': 'ul-style: {style: plus}\nMD001: false'
    },
    {
      normalizeBullets: {bullet: '+'},
      alignTables: {style: 'compact'},
      lint: {'no-skipped-heading': 'off'}
    }
  ],
  [
    {
      '.markdownlint-cli2.yaml':
        'ignores: ["b.md", "none/**"]\nconfig: {default: false, MD001: true}',
      'b.md': '',
      'c/b.md': ''
    },
    {ignore: ['/b.md'], lint: {'table-column-count': 'off'}}
  ],
  [
    {
      'pyproject.toml':
        '[tool.rumdl]\nexclude = ["old"]\ndisable = ["MD056"]\n[tool.rumdl.MD004]\nstyle = "asterisk"',
      'old/b.md': ''
    },
    {ignore: ['old'], normalizeBullets: {bullet: '*'}, lint: {'table-column-count': 'off'}}
  ],
  [
    {
      'package.json': {prettier: {}},
      '.prettierignore': '# c\r\ndist\r\nCHANGELOG.md\r\n',
      'CHANGELOG.md': ''
    },
    {
      ignore: ['CHANGELOG.md'],
      normalizeBullets: {bullet: '-', adjacent: 'separate'},
      alignTables: {style: 'aligned'}
    }
  ],
  [
    {'.prettierrc': {overrides: [{files: '*.{md,mdx}', options: {proseWrap: 'never'}}]}},
    {normalizeBullets: {bullet: '-', adjacent: 'separate'}, alignTables: {style: 'consistent'}}
  ],
  [
    {'.prettierrc': {overrides: [{files: ['*.yaml'], options: {proseWrap: 'never'}}]}},
    {normalizeBullets: {bullet: '-', adjacent: 'separate'}, alignTables: {style: 'aligned'}}
  ],
  [
    {
      'dprint.json': {plugins: ['./json.wasm', './markdown.wasm'], excludes: ['old']},
      'old/b.md': ''
    },
    {
      ignore: ['old'],
      normalizeBullets: {bullet: '-', adjacent: 'separate'},
      alignTables: {style: 'consistent'}
    }
  ],
  [{'dprint.json': {plugins: ['./json.wasm']}}, {}],
  [
    {
      '.markdownlint-cli2.jsonc': {globs: ['**/*.md', '!b.md', '#old/**']},
      'b.md': '',
      'old/c.md': ''
    },
    {ignore: ['/b.md', 'old/**'], alignTables: {style: 'consistent'}}
  ],
  [{'.prettierrc': 'semi: false', '.prettierignore': '*.md'}, {}]
])('%j gives %j', async (files, expected) => expect((await init(files)).config).toEqual(expected))

test("it runs no other tool's config, and goes on past a broken one", async () => {
  const {stdout, path} = await init({
    'prettier.config.cjs': 'require("fs").writeFileSync("ran", "")',
    '.markdownlint.json': '{"MD004": '
  })
  expect(existsSync(path('ran'))).toBe(false)
  expect(stdout).toMatch(/prettier\.config\.cjs is code[\s\S]*\.markdownlint\.json:1 was not read/)
})

test('where a linter and a formatter want different bullets, it follows the linter and says so', async () => {
  const {config, stdout} = await init({
    '.markdownlint.json': {MD004: {style: 'asterisk'}},
    '.prettierrc': {}
  })
  expect(config.normalizeBullets.bullet).toBe('*')
  expect(stdout).toMatch(/\.markdownlint\.json.*, but Prettier .* The two disagree/)
})

test('it names a file that cannot be read, and still writes the config', async () => {
  const {run, path} = project({'a.md': 'Text\n', 'b.md': Buffer.from('caf\xE9\n', 'latin1')})
  expect(await run('--init')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^b\.md: .*UTF-8.* Fix it, or name it in "ignore"\.$/m)
  })
  expect(existsSync(path('tidymark.config.json'))).toBe(true)
})

test('it never overwrites a config', async () => {
  const {run, path} = project({'tidymark.config.mjs': 'export default {}'})
  expect([(await run('--init')).status, existsSync(path('tidymark.config.json'))]).toEqual([
    2,
    false
  ])
})

test('one vacant address that very many links have does not keep the check from being strict', async () => {
  const {config, stdout} = await init({
    'hugo.toml': '',
    'content/a.md': '[term](g) '.repeat(9),
    'content/b.md': '[a](/gone/) [term](g)\n'
  })
  const [, {strict, allow}] = config.lint['no-missing-file']
  expect([strict, allow.at(-1)]).toEqual([true, '/**/g'])
  expect(stdout).toMatch(/allows \/\*\*\/g, because/)
  expect(stdout).toContain('finds 1 of')
})
