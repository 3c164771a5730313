// The examples in the README and docs/ are tests. docs/architecture.md lists the marks.
import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {project, root, tidymark} from './support/command.ts'
import {parse} from './support/render.ts'

const docs = readdirSync(join(root, 'docs'), {recursive: true}).filter((name) =>
  name.endsWith('.md')
)
const pages = ['README.md', ...docs.map((name) => join('docs', name))]

for (const page of pages) {
  const tree = parse(readFileSync(join(root, page), 'utf8'))
  let files = {}

  visit(tree, 'code', ({meta, value, position}) => {
    const name = `${page}:${position.start.line}`
    const text = `${value}\n`
    const given = files
    if (meta === 'config') files['tidymark.config.json'] = text
    if (meta === 'input') files['doc.md'] = text
    if (meta?.startsWith('file=')) files[meta.slice(5)] = text

    if (meta === 'output' || meta === 'built') {
      files = {}
      test(name, () => {
        const flags = meta === 'built' ? ['--build'] : []
        expect(project(given).run(...flags, 'doc.md')).toMatchObject({status: 0, stdout: text})
      })
    }
    if (meta?.startsWith('prints ')) {
      test(name, () => expect(project(given).run(...meta.split(' ').slice(1)).stdout).toBe(text))
    }
    if (meta === 'wrong' || meta === 'right') {
      test(name, () => {
        const {stdout} = project({...given, 'doc.md': text}).run(
          '--check',
          '--format',
          'json',
          'doc.md'
        )
        const ids = JSON.parse(stdout).flatMap(({messages}) => messages.map(({ruleId}) => ruleId))
        expect(ids.includes(basename(page, '.md'))).toBe(meta === 'wrong')
      })
    }
    if (meta === 'run') {
      test(name, () => {
        const printed = execFileSync(process.execPath, ['--input-type=module'], {
          cwd: root,
          input: text
        })
        const promised = Array.from(text.matchAll(/(?:^|\) )\/\/ ?(.*)/gm), (match) => match[1])
        expect(String(printed).trimEnd()).toBe(promised.join('\n'))
      })
    }
  })

  test(`${page} links to files that exist`, () => {
    const missing = []
    visit(tree, 'link', ({url}) => {
      const path = join(root, dirname(page), url.split('#')[0])
      if (!url.includes(':') && !existsSync(path)) missing.push(url)
    })
    expect(missing).toEqual([])
  })
}

test('the docs are tidy', () => {
  expect(
    tidymark(['--check', '--quiet', 'README.md', 'docs', 'packages'], {cwd: root})
  ).toMatchObject({
    status: 0,
    stdout: ''
  })
})
