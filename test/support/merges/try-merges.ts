import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {mergeDocuments} from '../../../packages/tools/merge/src/documents/merge-documents.ts'
import {openEngine} from '../../../packages/tools/project/src/config/open-engine.ts'
import {dice} from '../dice.ts'
import {editTable, newTable, printPage, shapes} from './edits.ts'
import {truthOf} from './truth.ts'

const labels = {base: 'base', ours: 'ours', theirs: 'theirs'}

/** The cells of the table under each heading. */
function tablesOf(page) {
  return new Map(
    Array.from(page.matchAll(/^## (.*)\n\n((?:\|.*\n)+)/gm), ([, heading, table]) => [
      heading,
      table
        .trim()
        .split('\n')
        .toSpliced(1, 1)
        .map((line) =>
          line
            .slice(1, -1)
            .split('|')
            .map((cell) => cell.trim())
        )
    ])
  )
}

function isRight(text, truth, sides) {
  const tables = tablesOf(text)
  const copies = sides.flatMap(({above = [], below = []}) => [...above, ...below])
  const isKept = (copy) =>
    String(tables.get(copy.heading)) === String(tablesOf(printPage(copy)).get(copy.heading))
  return (
    tables.size === copies.length + 1 &&
    tables.has(truth.heading) &&
    truth.accepts(tables.get(truth.heading)) &&
    copies.every(isKept)
  )
}

/** Merge two random sets of edits to a random table, `numRuns` times. */
export async function tryMerges({seed, numRuns}) {
  const engine = await openEngine({path: undefined, options: {}}, false)
  const folder = mkdtempSync(join(tmpdir(), 'tidymark-'))
  const mergeLines = (texts, size) => {
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, name), text)
    const args = ['merge-file', '-p', `--marker-size=${size}`, 'ours', 'base', 'theirs']
    return spawnSync('git', args, {cwd: folder, encoding: 'utf8'}).stdout
  }
  const markers = {size: 7, labels, showsBase: () => false}
  const result = {possible: 0, merged: 0, wrong: [], missed: []}
  for (let run = 0; run < numRuns; run++) {
    const random = dice(seed * 1_000_003 + run)
    const shape = random.pick(Object.keys(shapes))
    const base = newTable(random, shape)
    const sides = [editTable(base, random), editTable(base, random)]
    // Git calls no driver for sides that are equal.
    while (printPage(sides[0]) === printPage(sides[1])) sides[1] = editTable(base, random)
    const [ours, theirs] = sides.map(printPage)
    const texts = {base: printPage(base), ours, theirs}
    const truth = truthOf([base, ...sides])
    const {text, hasConflicts, notes} = mergeDocuments(engine, {
      path: 'a.md',
      texts,
      markers,
      mergeLines
    })
    const report = {
      run,
      shape,
      edits: sides.map(({history}) => history),
      ...texts,
      text,
      notes,
      truth
    }
    if (truth?.isPlain) result.possible++
    if (hasConflicts) {
      if (truth?.isPlain) result.missed.push(report)
    } else if (!truth || !isRight(text, truth, sides)) result.wrong.push(report)
    else if (truth.isPlain) result.merged++
  }
  rmSync(folder, {recursive: true})
  return result
}
