import {cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll} from 'vitest'
import {filesIn, root} from './folders.ts'
import {installNode} from './other-node.ts'
import {attempt, sh} from './shell.ts'

/** A copy of a project in `examples/`, with the packed package installed as its README says. */
export function example(name, {node} = {}) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'tidymark-example-')))
  const folder = join(top, 'examples', name)
  let onNode = []
  beforeAll(() => {
    if (node) onNode = installNode(top, node)
    mkdirSync(folder, {recursive: true})
    cpSync(join(root, 'examples', name), folder, {
      recursive: true,
      filter: (path) => !/[/\\](node_modules|package-lock\.json)$/.test(path)
    })
    sh(root, 'npm', 'pack', '--pack-destination', top)
    sh(folder, ...onNode, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
  })
  afterAll(() => rmSync(top, {recursive: true, force: true}))
  return {
    ...filesIn(folder),
    run: (...command) => attempt(folder, ...onNode, ...command),
    sh: (...command) => sh(folder, ...onNode, ...command)
  }
}
