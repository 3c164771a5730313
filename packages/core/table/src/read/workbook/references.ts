import type {Merge} from '../merged-cells.ts'

/** `AB12` is in column 27. */
export function columnOf(reference: string | undefined): number | undefined {
  let number = 0
  for (let index = 0; index < 3 && reference; index++) {
    const letter = reference.charCodeAt(index) - 64
    if (!(letter >= 1 && letter <= 26)) break
    number = number * 26 + letter
  }
  return number > 0 ? number - 1 : undefined
}

/** The cells of `B2:C5`, or the one of `B2`. */
export function areaOf(reference = ''): Merge | undefined {
  const [, from, top, to = from, bottom = top] =
    /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(reference) ?? []
  const [left, last] = [columnOf(from), columnOf(to)]
  if (left === undefined || last === undefined) return
  return {top: Number(top) - 1, left, bottom: Number(bottom), right: last + 1}
}

const summary = /^(?:SUM|AVERAGE|MIN|MAX|MEDIAN|SUBTOTAL)\((?:\d+,)?([^()]+)\)$/

/** Whether a formula sums up other cells of its own column, as `SUM(B2:B4)` or `B2+B4` in B5 does. */
export function isTotalFormula(formula: string, column: number): boolean {
  const cells = summary.exec(formula)?.[1] ?? (/.[-+]/.test(formula) ? formula : undefined)
  if (!cells) return false
  // In a table of Excel, `[Cost]` is a whole column and `[#This Row]` is not.
  if (cells.includes('[')) return cells !== formula && !/#This Row|@/.test(cells)
  const areas = cells
    .replace(/\$|^\+/g, '')
    .split(/[-+,]/)
    .map(areaOf)
  return areas.every((area) => area?.left === column && area.right === column + 1)
}
