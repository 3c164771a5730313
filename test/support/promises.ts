import {remark} from 'remark'
import {expect} from 'vitest'
import * as engine from '../../packages/engine/src/index.ts'
import tidymark from '../../packages/presets/src/format.ts'
import {sameTree} from '../../packages/source/src/index.ts'
import {openEngine} from '../../packages/workspace/src/config/open-engine.ts'
import {treeToHtml} from './render.ts'
import {outsideEdits} from './shape.ts'

// Joining lists is the one change that shows on the page.
const options = {normalizeBullets: {adjacent: 'separate'}}
const library = remark().use(tidymark, options).freeze()
const command = await openEngine({options}, false)

/** Check the four promises. The last only holds where both parsers read the text alike; the result says so. */
export async function keepsPromises(text) {
  const output = String(library.processSync(text))
  const tree = library.parse(text)
  const shown = JSON.stringify(output)
  expect(treeToHtml(library.parse(output)), shown).toBe(treeToHtml(tree))
  expect(String(library.processSync(output))).toBe(output)
  expect(outsideEdits(output, tree), shown).toBe(outsideEdits(text, tree))

  const isReadAlike = sameTree(tree, command.processor.parse(text), {spread: true})
  const isSameOutput = (await engine.check(command, {path: 'a.md', text})).output === output
  if (isReadAlike) expect((await engine.format(command, {path: 'a.md', text})).output).toBe(output)
  return isSameOutput
}
