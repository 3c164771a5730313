// Small projects whose pages take tables from each other. The generator knows the true values.
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {openProject} from '../packages/tools/api/src/index.ts'
import buildPreset from '../packages/tools/remark/src/build.ts'
import {project} from './support/command.ts'
import {dice} from './support/dice.ts'
import {runFile} from './support/run-file.ts'
import {runs} from './support/thorough.ts'

const header = ['K', 'Q', 'S']
const markdownOf = (rows) =>
  [header, ['-', '-', '-'], ...rows].map((row) => `|${row.join('|')}|\n`).join('')
const byQuantity = (rows) => rows.toSorted((a, b) => a[1] - b[1])

/** The rows of each table of a page. */
const tablesOf = (text) =>
  [...text.matchAll(/(^\|.*\n)+/gm)].map(([table]) =>
    table
      .trim()
      .split('\n')
      .slice(2)
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim())
      )
  )

/** Each table takes its rows from data, from its own formula, or from an earlier table of any page. */
function generate(seed) {
  const {below, pick, word} = dice(seed)
  const files = {'tidymark.config.json': {}}
  const pages = ['a.md', 'b.mdx', 'sub/m.md', 'z.md']
    .filter((name) => below(name.endsWith('x') ? 3 : 1) === 0)
    .map((name) => ({name, isSorted: below(3) === 0, tables: []}))
  const all = []
  let quantity = 0
  const freshRows = () =>
    Array.from({length: 2 + below(2)}, () => {
      const count = 1000 * (1 + below(9)) + ++quantity
      return [word(), `${count}`, `${count * 2}`]
    })
  for (let count = 3 + below(6); count > 0; count--) {
    const page = pick(pages)
    const from = all.length > 0 && below(3) > 0 ? pick(all.slice(-3)) : undefined
    const kind = from ? 'taken' : pick(['file', 'fence', 'typed'])
    const typed = from?.rows ?? freshRows()
    const isSorted = below(2) === 0
    const rows = isSorted ? byQuantity(typed) : typed
    const table = {page, title: word(), kind, from, typed, isSorted, rows}
    page.tables.splice(below(page.tables.length + 1), 0, table)
    all.push(table)
  }
  const inOrder = ({tables, isSorted}) =>
    isSorted ? tables.toSorted((a, b) => a.title.localeCompare(b.title)) : tables

  for (const page of pages) {
    const comment = (text) => (page.name.endsWith('x') ? `{/* ${text} */}\n` : `<!-- ${text} -->\n`)
    const old = () => pick(['', `\n${markdownOf([['old', 1, 1]])}\n`])
    const region = (keys) => comment(`data-table${keys}`) + old() + comment('/data-table')
    const sections = page.tables.map(({title, kind, from, typed, isSorted}) => {
      const csv = [header, ...typed].map((row) => `${row.join()}\n`).join('')
      const sort = isSorted ? ' sort=Q' : ''
      const directive = isSorted ? `${comment(`format-table${sort}`)}\n` : ''
      if (kind === 'file') files[`data/${title}.csv`] = csv
      const place = pick([
        `section=${from?.title}`,
        `index=${from && inOrder(from.page).indexOf(from) + 1}`
      ])
      const body = {
        file: () => directive + region(` src=/data/${title}.csv`),
        fence: () => `\`\`\`csv table${sort}\n${csv}\`\`\`\n${pick(['', `\n${region('')}`])}`,
        typed: () =>
          `${comment(`format-table compute="S:Q * 2"${sort}`)}\n${markdownOf(typed.map((row) => row.with(2, 1)))}`,
        taken: () => region(` src=/${from.page.name} ${place}${sort}`)
      }[kind]()
      return `## ${title}\n\n${body}`
    })
    const order = page.isSorted ? [comment('reorder-sections sort=alpha')] : []
    files[page.name] = ['# Page\n', ...order, ...sections].join('\n')
  }
  const truth = pages.map((page) => [page.name, inOrder(page).map(({rows}) => rows)])
  return {files, truth: Object.fromEntries(truth)}
}

const {seed, numRuns} = runs(40)

test.each(Array.from({length: numRuns}, (_, run) => seed * 1000 + run))(
  'chains %i',
  async (run) => {
    const {files, truth} = generate(run)
    const names = Object.keys(truth)
    const textsIn = ({read}) => names.map((name) => read(name))
    const command = project(files)
    for (const name of names) {
      const {status, output, messages} = await runFile(command.folder, name, 'build')
      expect([status, tablesOf(output)], messages[0]?.reason).toEqual([0, truth[name]])
      const file = {path: command.path(name), value: files[name]}
      expect(tablesOf(String(remark().use(buildPreset).processSync(file)))).toEqual(truth[name])
    }

    const first = await command.run('--write', '.')
    expect(first.status, first.stdout).toBe(0)
    const written = textsIn(command)
    expect(written.map(tablesOf)).toEqual(Object.values(truth))
    expect((await command.run('--check', '.')).status).toBe(0)
    await command.run('--write', '.')
    expect(textsIn(command)).toEqual(written)

    const script = project(files)
    await (await (await openProject(script.folder)).format()).write()
    expect(textsIn(script)).toEqual(written)
  }
)
