// Runs on any docs tree: TIDYMARK_CORPUS=path/to/docs npm run test:slow
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {filledLines} from '../support/shape.ts'

const corpus = process.env.TIDYMARK_CORPUS

/** The directive goes above the first heading, where it is about the whole file. */
function withDirective(name, text) {
  const directive = name.endsWith('x')
    ? '{/* sort-list all deep */}'
    : '<!-- sort-list all deep -->'
  const [head] = /^\uFEFF?(?:(---|\+\+\+)\r?\n[\s\S]*?\n\1\r?\n)?/.exec(text)
  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  return head + directive + eol + eol + text.slice(head.length)
}

/** Lines without their markers: an item gets the number of its place, and may come to stand behind another marker, as in `- - a`. */
const linesOf = (text) => filledLines(text.replace(/^(?:[ \t>]|[-+*] |\d+[.)](?=\s))*/gm, ''))

test.skipIf(!corpus)('sorting all lists loses no line, and a second run changes nothing', () => {
  const names = readdirSync(corpus, {recursive: true}).filter((name) => /\.mdx?$/.test(name))
  const files = names.map((name) => [
    name,
    withDirective(name, readFileSync(join(corpus, name), 'utf8'))
  ])
  const config = JSON.stringify({alignTables: false, normalizeBullets: false, lint: false})
  const {run, read} = project({...Object.fromEntries(files), 'tidymark.config.json': config})
  const write = () => JSON.parse(run('--write', '--format', 'json', '.').stdout)

  const report = write()
  expect(
    report.filter(({messages}) => messages.some(({severity}) => severity === 'error'))
  ).toEqual([])
  expect(report.filter(({changed}) => changed).length).toBeGreaterThan(0)
  for (const [name, before] of files) expect(linesOf(read(name)), name).toEqual(linesOf(before))
  expect(write().filter(({changed}) => changed)).toEqual([])
})
