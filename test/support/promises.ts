import {spawnSync} from 'node:child_process'
import {remark} from 'remark'
import {expect} from 'vitest'
import * as engine from '../../packages/tools/engine/src/index.ts'
import {openEngine} from '../../packages/tools/project/src/config/open-engine.ts'
import tidymark from '../../packages/tools/remark/src/format.ts'
import {treeToHtml} from './render.ts'
import {outsideEdits} from './shape.ts'

// Joining lists is the one change that shows on the page.
const options = {normalizeBullets: {adjacent: 'separate'}}
const library = remark().use(tidymark, options).freeze()
const command = await openEngine({options}, false)

const hasCmark = !spawnSync('cmark-gfm', ['--version']).error
const extensions = ['table', 'footnotes', 'tasklist', 'strikethrough', 'autolink']
const onGitHub = (input) =>
  spawnSync('cmark-gfm', ['--unsafe', ...extensions.flatMap((name) => ['-e', name])], {
    input,
    encoding: 'utf8'
  }).stdout

/** Where remark-parse misreads a text, and so gives another result than the command. docs/limits.md lists them. */
const exceptions = {
  'a number other than 1 under indented code':
    /(?: {4}|\t)[^\r\n]*\s*?\n(?:[ \t>]|[-+*]\s|1\) |\[\^\w+\]:)*(?!1[.)])\d+[.)] /,
  'a table straight under the text of a container':
    /\n[ \t>]+[^\r\n|]+\r?\n[ \t>]*[^\r\n]*\r?\n[ \t>]*[|:]*-[-:|]*\|/
}

/** Check the four promises. It returns the name of the exception, if the two parsers give different results. */
export async function keepsPromises(text) {
  const output = String(library.processSync(text))
  const tree = library.parse(text)
  const shown = JSON.stringify(text)
  expect(treeToHtml(library.parse(output)), shown).toBe(treeToHtml(tree))
  expect(String(library.processSync(output)), shown).toBe(output)
  expect(outsideEdits(output, tree), shown).toBe(outsideEdits(text, tree))

  const formatted = (await engine.format(command, {path: 'a.md', text})).output
  if (hasCmark && formatted !== text) expect(onGitHub(formatted), shown).toBe(onGitHub(text))
  if (formatted === output) return
  expect((await engine.format(command, {path: 'a.md', text: formatted})).output).toBe(formatted)
  const exception = Object.keys(exceptions).find((name) => exceptions[name].test(text))
  expect(exception, `The parsers disagree on ${shown}`).toBeDefined()
  return exception
}
