import {dirname} from 'node:path'
import {expect} from 'vitest'
import {format} from '../../packages/tools/engine/src/index.ts'
import {Project} from '../../packages/tools/project/src/index.ts'

/** Apply the fixes as a host would: in order, and leaving out those that overlap. Returns how many were made. */
export async function expectFixesToFormat(
  path,
  text,
  project = new Project({folder: dirname(path)})
) {
  const {output = text, messages} = await format(await project.engineFor(path), {
    path,
    text,
    withFixes: true
  })
  const fixable = messages.filter((message) => message.fixable)
  expect(
    fixable.filter(({fix}) => !fix),
    `${path} ${JSON.stringify(text.slice(0, 500))}`
  ).toEqual([])
  const taken = []
  const fixes = fixable.map(({fix}) => fix.edits).sort((a, b) => a[0].start - b[0].start)
  for (const edits of fixes) {
    const last = taken.at(-1)
    if (!last || (edits[0].start >= last.end && edits[0].start > last.start)) taken.push(...edits)
  }
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  const fixed = taken.reduceRight(
    (all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end),
    text.slice(bom.length)
  )
  expect(bom + fixed, `${path} ${JSON.stringify(text.slice(0, 500))}`).toBe(output)
  return fixes.length
}
