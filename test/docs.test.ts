// The examples in the README and docs/ are tests. CONTRIBUTING.md lists the marks.
import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {disputedShapes} from '../packages/core/document/src/source/disputed.ts'
import {project, tidymark} from './support/command.ts'
import {root} from './support/folders.ts'
import {parse} from './support/render.ts'
import {runFile} from './support/run-file.ts'

const docs = readdirSync(join(root, 'docs'), {recursive: true}).filter((name) =>
  name.endsWith('.md')
)
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => join('docs', name))]

const trees = new Map()

function treeOf(path) {
  if (!trees.has(path)) trees.set(path, parse(readFileSync(path, 'utf8')))
  return trees.get(path)
}

function anchorsOf(path) {
  const slugger = new GithubSlugger()
  const {children} = treeOf(path)
  return children.filter(({type}) => type === 'heading').map((node) => slugger.slug(textOf(node)))
}

for (const page of pages) {
  const tree = treeOf(join(root, page))
  let files = {}

  visit(tree, 'code', ({meta, value, position}) => {
    const name = `${page}:${position.start.line}`
    const text = `${value}\n`
    const given = files
    if (meta === 'config') files['tidymark.config.json'] = text
    if (meta === 'input') files['doc.md'] = text
    // A workbook cannot stand in a fence.
    if (value.includes('src=stock.xlsx'))
      files['stock.xlsx'] = readFileSync(join(root, 'fixtures/cases/sources/workbook/stock.xlsx'))
    if (meta?.startsWith('file=')) files[meta.slice(5)] = text

    if (meta === 'output' || meta === 'built') {
      files = {}
      test(name, async () => {
        const mode = meta === 'built' ? 'build' : 'print'
        expect(await runFile(project(given).folder, 'doc.md', mode)).toMatchObject({
          status: 0,
          output: text
        })
      })
    }
    if (meta?.startsWith('prints ')) {
      const args = meta.split(' ').slice(1)
      test(name, async () =>
        expect(await project(given).run(...args)).toMatchObject({status: 0, stdout: text})
      )
    }
    if (meta === 'wrong' || meta === 'right') {
      test(name, async () => {
        const {folder} = project({...given, 'doc.md': text})
        const {status, messages} = await runFile(folder, 'doc.md', 'check')
        const ids = messages.map(({ruleId}) => ruleId)
        expect(ids.includes(basename(page, '.md'))).toBe(meta === 'wrong')
        // A right example may be ragged, and nothing worse.
        const others = ids.filter((id) => id !== 'table-format')
        if (meta === 'right') expect(others).toEqual([])
        expect(status).toBe(Number(ids.length > 0))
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

  test(`${page} links to files and headings that exist`, () => {
    const missing = []
    visit(tree, 'link', ({url}) => {
      const [name, anchor] = url.split('#')
      const path = join(root, name ? join(dirname(page), name) : page)
      const exists = () => existsSync(path) && (!anchor || anchorsOf(path).includes(anchor))
      if (!url.includes(':') && !exists()) missing.push(url)
    })
    expect(missing).toEqual([])
  })
}

test('the manual names each shape on which parsers disagree', () => {
  const page = readFileSync(join(root, 'docs/limits.md'), 'utf8')
  for (const name of Object.keys(disputedShapes)) expect(page).toContain(`| ${name} `)
})

test('the docs are tidy', async () => {
  expect(
    await tidymark(['--check', '--quiet', 'README.md', 'CONTRIBUTING.md', 'docs', 'packages'], {
      cwd: root
    })
  ).toMatchObject({
    status: 0,
    stdout: ''
  })
})
