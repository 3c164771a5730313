// Runs on any docs tree: TIDYMARK_CORPUS=path/to/docs npm run test:slow
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {openProject} from '../../dist/api.js'
import {Project} from '../../packages/tools/project/src/index.ts'
import {expectFixesToFormat} from '../support/fixes.ts'

const corpus = process.env.TIDYMARK_CORPUS

test.skipIf(!corpus)('setting each body and each cell to itself changes no byte', async () => {
  const project = await openProject(corpus)
  const changed = []
  let cells = 0
  for (const path of await project.files()) {
    const doc = await project.open(path)
    for (const section of doc.sections()) section.setBody(section.body)
    for (const table of doc.tables())
      for (const [row, texts] of table.rows.entries())
        for (const [column, text] of texts.entries()) {
          const {markdown} = table.getCell(row, column)
          table.setCell(row, column, text).setCell(row, column, {markdown})
          cells++
        }
    if (String(doc) !== readFileSync(join(corpus, path), 'utf8')) changed.push(path)
  }
  expect(changed).toEqual([])
  expect(cells).toBeGreaterThan(0)
})

test.skipIf(!corpus)('the fixes of each file give what formatting gives', async () => {
  const project = new Project({folder: corpus})
  let fixes = 0
  for (const {path} of (await project.findFiles(['.'])).targets)
    fixes += await expectFixesToFormat(path, readFileSync(path, 'utf8'), project)
  expect(fixes).toBeGreaterThan(0)
})
