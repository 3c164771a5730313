// Two random sets of edits to a real table. A clean merge has to hold every edit of both, and nothing else.
import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {format} from '../../packages/tools/engine/src/index.ts'
import {mergeDocuments} from '../../packages/tools/merge/src/documents/merge-documents.ts'
import {openEngine} from '../../packages/tools/project/src/config/open-engine.ts'
import {project} from '../support/built-command.ts'
import {runs} from '../support/thorough.ts'

const corpus = process.env.TIDYMARK_CORPUS

/** Tables of plain rows with names of their own, as arrays. */
function tablesOfCorpus() {
  return readdirSync(corpus, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .sort()
    .flatMap(
      (name) => readFileSync(join(corpus, name), 'utf8').match(/(^\|.*\|\n){5,40}(?!\|)/gm) ?? []
    )
    .filter((text) => /^.*\n[-|: ]+\n/.test(text) && !/\\|\[\[|\{[{%]|\$/.test(text))
    .map((text) =>
      text
        .trim()
        .split('\n')
        .toSpliced(1, 1)
        .map((line) =>
          line
            .slice(1, -1)
            .split('|')
            .map((cell) => cell.trim())
        )
    )
    .filter(
      ([header, ...rows]) =>
        header.length > 1 &&
        new Set(header).size === header.length &&
        rows.every((row) => row.length === header.length)
    )
}

const edit = fc.tuple(
  fc.constantFrom('cell', 'cell', 'cell', 'cell', 'add', 'add', 'delete', 'column'),
  fc.nat(),
  fc.nat(),
  fc.nat(30)
)

/** Each edit names a row and a column of the base, so the edits of both sides can be made on one table. */
function editRows(table, ...sides) {
  const rows = table.map((cells) => ({cells: [...cells], added: [], extra: [], isGone: false}))
  const titles = []
  for (const [side, edits] of sides) {
    for (const [nth, [kind, y, x, length]] of edits.entries()) {
      const row = rows[1 + (y % (rows.length - 1))]
      const text = `${side}${nth}${'w'.repeat(length)}`
      if (kind === 'cell') row.cells[x % row.cells.length] = text
      if (kind === 'add') row.added.push(row.cells.map((_, column) => `${text}-${column}`))
      if (kind === 'delete') row.isGone = true
      if (kind === 'column') titles.push(text)
    }
  }
  return {rows, titles}
}

const isNew = (cell) => /^(ours|theirs)\d/.test(cell)

function applyEdits(table, ...sides) {
  const {rows, titles} = editRows(table, ...sides)
  const all = rows.flatMap(({cells, added, isGone}) => (isGone ? added : [cells, ...added]))
  return all.map((cells, index) => [...cells, ...titles.map((title) => (index === 0 ? title : ''))])
}

test.skipIf(!corpus)('a clean merge holds every edit and nothing else', async () => {
  const engine = await openEngine({path: undefined, options: {}}, false)
  const {folder, write} = project()
  const print = async (rows) => {
    const text = rows
      .toSpliced(
        1,
        0,
        rows[0].map(() => '-')
      )
      .map((cells) => `| ${cells.join(' | ')} |\n`)
      .join('')
    return (await format(engine, {path: 'a.md', text: `# Title\n\n${text}\nText\n`})).output
  }
  const markers = {size: 7, labels: {base: 'b', ours: 'o', theirs: 't'}, showsBase: () => false}
  const mergeLines = (texts, size) => {
    for (const [name, text] of Object.entries(texts)) write(name, text)
    const args = ['merge-file', '-p', `--marker-size=${size}`, 'ours', 'base', 'theirs']
    return spawnSync('git', args, {cwd: folder, encoding: 'utf8'}).stdout
  }
  const counts = {pairs: 0, withDriver: 0, without: 0}
  const edits = fc.array(edit, {minLength: 1, maxLength: 3})
  const property = fc.asyncProperty(
    fc.constantFrom(...tablesOfCorpus()),
    edits,
    edits,
    async (table, a, b) => {
      const [ours, theirs] = [
        ['ours', a],
        ['theirs', b]
      ]
      const texts = {
        base: await print(table),
        ours: await print(applyEdits(table, ours)),
        theirs: await print(applyEdits(table, theirs))
      }
      const {text, hasConflicts} = mergeDocuments(engine, {
        path: 'a.md',
        texts,
        markers,
        mergeLines
      })
      counts.pairs++
      counts.without += Number(mergeLines(texts, 7).includes('<<<<<<<'))
      counts.withDriver += Number(hasConflicts)
      for (const [word] of (texts.ours + texts.theirs).matchAll(/(ours|theirs)\dw*/g))
        expect(text).toContain(word)
      if (hasConflicts) return
      // Next to a deleted row, new rows have no one right order. A row with a new name and most
      // other cells new looks just like one that was deleted for another.
      const sorted = (all) => all.split('\n').sort()
      const expected = await print(applyEdits(table, ours, theirs))
      const isRewritten = ({cells, isGone}) =>
        isGone || (isNew(cells[0]) && cells.filter(isNew).length * 2 > cells.length)
      const deletes = [ours, theirs].some((side) => editRows(table, side).rows.some(isRewritten))
      // A new name proves nothing either, so rows that both sides add beside it have no one right order among themselves.
      const renames = [ours, theirs].some((side) =>
        editRows(table, side).rows.some(({cells}) => isNew(cells[0]))
      )
      const oldRows = (all) => all.split('\n').filter((line) => !/(ours|theirs)\dw*-\d/.test(line))
      expect(sorted(text)).toEqual(sorted(expected))
      if (!deletes)
        expect(renames ? oldRows(text) : text).toEqual(renames ? oldRows(expected) : expected)
    }
  )
  await fc.assert(property, runs(1000))
  console.log('Conflicts:', counts)
  expect(counts.withDriver).toBeLessThan(counts.without / 3)
})
