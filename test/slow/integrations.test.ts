// The projects in examples/, installed from the packed package.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {example} from '../support/example.ts'
import {root} from '../support/folders.ts'
import {contentOf, expectedContent} from '../support/page.ts'

describe('remark-cli', () => {
  const {run, sh, read, write} = example('remark-cli')
  const remark = (...args) => run('node_modules/.bin/remark', '--no-config', ...args)

  test('--use tidymark --output keeps the byte-order mark, CRLF and all other bytes', () => {
    const prose = '\uFEFFTitle\r\n===\r\n\r\n__a__ 2 * 3 [[b]]  \r\n\r\n'
    write('a.md', `${prose}* c\r\n\r\n|d|\r\n|-|`)
    expect(remark('a.md', '--use', 'tidymark', '--output').status).toBe(0)
    expect(read('a.md')).toBe(`${prose}- c\r\n\r\n| d   |\r\n| --- |`)
  })

  test('--use tidymark/lint --frail fails on a finding, and only then', () => {
    write('bad.md', '# a\n\n### b\n')
    write('good.md', '# a\n\n<!--lint ignore no-skipped-heading-->\n\n### b\n')
    expect(remark('bad.md', '--use', 'tidymark/lint', '--frail')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no-skipped-heading')
    })
    expect(remark('good.md', '--use', 'tidymark/lint', '--frail').status).toBe(0)
  })

  test('.remarkrc reads the config of the command, beside remark-preset-lint-recommended', () => {
    const before = run('npm', 'run', 'lint')
    expect(before.status).toBe(1)
    expect(before.stderr).toMatch(/expected `\*`.*bullet-style[\s\S]*table-format/)
    sh('npm', 'run', 'format')
    expect(read('docs/parts.md')).toBe(
      '# Parts\n\n* Keeps __this__ and snake_case\n\n| Part | Qty |\n| ---- | --: |\n| Bolt |  12 |\n'
    )
    expect(run('npm', 'run', 'lint').status).toBe(0)
    expect(run('npx', 'tidymark', '--check', 'docs').status).toBe(0)
    write('docs/more.md', '[missing]\n')
    expect(run('npm', 'run', 'lint').stderr).toContain('no-undefined-references')
  })
})

describe('unified', () => {
  const {sh, read} = example('unified')

  test('remark-toc with keep-source changes only the contents list', () => {
    expect(sh('node', 'toc.js')).toBe(
      read('toc.md').replace('* [Old](#old)', '* [Install](#install)\n* [Use](#use)')
    )
  })

  test('the syntax of remark-directive, remark-math and remark-mdx survives', () => {
    const table = [
      '| Term | Value     |',
      '| ---- | --------- |',
      '| a    | {1+1}     |',
      '| b    | $x_1 * y$ |'
    ]
    expect(sh('node', 'syntax.js')).toBe(
      read('syntax.mdx')
        .replace('* one', '- one')
        .replace(/\|Term.*\}\|/s, () => table.join('\n  '))
    )
  })

  test('remark-rehype gets the tables and the order, with no raw HTML', () => {
    expect(contentOf(sh('node', 'html.js'))).toEqual(expectedContent)
  })
})

describe('Prettier', () => {
  const {run, sh, read} = example('prettier')

  test('after both have run, both are content', () => {
    expect(run('npm', 'run', 'lint').status).toBe(1)
    sh('npm', 'run', 'format')
    expect(read('parts.md')).toMatch(/- One \*\*list\*\*\n\n\* Another list[\s\S]*\| 垫圈 /)
    expect(run('npm', 'run', 'lint')).toMatchObject({status: 0})
  })
})

test.each([
  'astro/astro.config.js',
  'astro/astro.satteri.config.js',
  'docusaurus/docusaurus.config.js',
  'eleventy/eleventy.config.js',
  'fumadocs/source.config.js',
  'mdbook/book.toml',
  'mdsvex/svelte.config.js',
  'vitepress/docs/.vitepress/config.js',
  'git-hook/hooks/pre-commit',
  'git-hook/hooks/post-commit',
  'next/next.config.js',
  'prettier/tidymark.config.json',
  'remark-cli/.remarkrc.json'
])('the manual shows the tested %s', (name) => {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  expect(read('docs/integrations.md')).toContain(read(`examples/${name}`))
})
