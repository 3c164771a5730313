// Totals random tables, and compares the results with what their generator knows.
import {build, rewrite} from '../../../packages/tools/engine/src/index.ts'
import {openEngine} from '../../../packages/tools/project/src/config/open-engine.ts'
import {dice} from '../dice.ts'
import {makeTable} from './make-table.ts'

const spell = (label, units) => `${label}=${units}`

function rowsIn(output, {read}) {
  const lines = output.split('\n').filter((line) => line.startsWith('|'))
  return lines.slice(2).map((line) => {
    const cells = line.split('|').map((cell) => cell.replace(/[*\\]/g, '').trim())
    return spell(cells[1], cells.at(-2) ? read(cells.at(-2)) : undefined)
  })
}

/** Whether a row is, as typed, the sum of two or more of the rows next to it, with the subtotals or without. */
function isSum(rows, row) {
  const isRun = (run) => {
    let sum = 0
    return run.some(({typed = 0}, index) => {
      sum += typed
      return index > 0 && sum === row.typed
    })
  }
  return [rows, rows.filter(({role}) => role === 'item')].some((counted) => {
    const line = counted.indexOf(row)
    return isRun(counted.slice(0, line).reverse()) || isRun(counted.slice(line + 1))
  })
}

/** Why nothing in a table's text can show the truth, if that is so. */
function blindSpotOf({rows, truthOf}) {
  if (rows.some((row) => row.isAdded && isSum(rows, row)))
    return 'the added row is a sum by chance, so that the table still adds up'
  const unmarked = rows.filter(({isUnmarked}) => isUnmarked)
  if (unmarked.length > 0 && unmarked.every((row) => row.typed !== truthOf(row)))
    return 'each unmarked sum is out of date, and so looks like an item'
}

/** Why a table may be left with a warning, if it may. */
function doubtOf({rows, truthOf, total, edit}) {
  const isRight = edit === 'none' && total && !total.isUnmarked
  if (isRight) return
  if (rows.some(({isHint}) => isHint)) return 'a hint'
  if (rows.some((row) => row.role === 'item' && isSum(rows, row)))
    return 'an item is a sum by chance'
  const later = rows.filter(({role}) => role === 'subtotal').slice(1)
  if (!total && later.some((row) => row.typed !== truthOf(row)))
    return 'no total shows what a subtotal covers'
}

export async function tryTotals({seed, numRuns}, run = undefined) {
  const random = dice(seed)
  const engine = await openEngine({path: undefined, options: {}}, false, {})
  const result = {right: 0, excused: {}, wrong: []}
  for (let count = 0; count < numRuns; count++) {
    const table = makeTable(random)
    const {text, rows, truthOf, notation, total, isData} = table
    const operate = run ?? ((text) => (isData ? build : rewrite)(engine, {path: 'a.md', text}))
    const {output = text, messages} = await operate(text, isData)
    const isWarned = messages.some(({severity}) => severity !== 'info')
    const found = rowsIn(output, notation)
    const wanted = rows.map((row) => spell(row.label, isWarned ? row.typed : truthOf(row)))
    if (!isWarned && !total) wanted.push(spell('Total', truthOf({role: 'total'})))
    const isSame = String(found.toSorted()) === String(wanted.toSorted())

    const excuse = isWarned ? isSame && doubtOf(table) : !isSame && blindSpotOf(table)
    const again = isData || isWarned ? output : (await operate(output, isData)).output
    if (excuse) result.excused[excuse] = (result.excused[excuse] ?? 0) + 1
    else if (isSame && !isWarned && (again ?? output) === output) result.right++
    else result.wrong.push({isWarned, text, output, said: messages.map(({reason}) => reason)})
  }
  return result
}
