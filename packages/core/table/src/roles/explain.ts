// The text of the warning `unclear-total`.
import {quote} from '@tidymark/report'
import type {FoundRoles} from './find-roles.ts'
import {plainLabel} from './labels.ts'
import type {Hint, Look} from './rows.ts'

const reasons: Record<Look, string> = {
  'ends in word': 'its label says so',
  'has word': 'its label says so',
  all: 'its label says so',
  average: 'its label says that it is an average',
  bold: 'it is bold',
  parent: 'the row under it looks like a part of it',
  under: 'it stands under the total',
  'no label': 'it has no label',
  net: 'the total has it in place of the rows above it'
}

/** A key as a directive takes it. */
function spell(key: string, names: readonly string[]): string {
  const isList = key === 'subtotals'
  const value = names.map((name) => (isList && name.includes(',') ? `'${name}'` : name)).join(', ')
  return `\`${key}=${/^\w+$/.test(value) ? value : JSON.stringify(value)}\``
}

/** The labels of the subtotals, and of more rows, each once. */
export function namesOf({subtotals, labelAt}: FoundRoles, more: readonly number[]): string[] {
  const labels = [...subtotals.keys(), ...more].map((line) => labelAt(line).text).filter(Boolean)
  return [...new Map(labels.map((label) => [plainLabel(label), label])).values()]
}

/** `all` are unclear rows, and `outcome` is what is left undone because of them. */
export function explainUnclear(
  roles: FoundRoles,
  all: readonly number[],
  outcome: string
): {line: number; reason: string} {
  // A row that is only a sum may be chance, so the marked ones come first.
  const marked = all.filter((at) => roles.unclear.get(at)?.look)
  const lines = marked.length > 0 ? marked : all
  const [line = 0] = lines
  const {label, look, isSum, problem, advice} = roles.unclear.get(line) as Hint
  const row = label ? `row ${quote(label)}` : `row ${line + 1}`
  const named = namesOf(roles, [])
  if (problem) {
    const usual = roles.subtotals.has(line)
      ? 'Correct its number by hand, or empty the cell to have its own group added up. If it is no sum of items, take it out of the table.'
      : `Set ${spell('subtotals', [...namesOf(roles, [line]), 'none'])}, or give the row another label.`
    return {line, reason: `Unclear ${row}: ${problem}. So ${outcome}. ${advice ?? usual}`}
  }
  const why = [look && reasons[look], isSum && 'it is the sum of the rows next to it'].filter(
    Boolean
  )
  const others = lines.length > 1 ? ` (and ${lines.length - 1} more)` : ''
  const isUnder = line > (roles.total ?? line)
  const asSum = isUnder ? 'If so, move it out of the table.' : adviceForSum(roles, line, lines)
  const asItem =
    look === 'average' && isUnder
      ? 'move it above the total'
      : `set ${spell('subtotals', [...named, 'none'])}`
  return {
    line,
    reason: `Unclear ${row}${others}, which may be worked out from other rows: ${why.join(', and ')}. So ${outcome}. ${asSum} If it is an item, ${asItem}.`
  }
}

/** What to do if the row at `line`, the first of the unclear `lines`, is worked out from others. */
function adviceForSum(roles: FoundRoles, line: number, lines: readonly number[]): string {
  const {label, look} = roles.unclear.get(line) as Hint
  const mayBeTotal = (at: number): boolean => roles.total === undefined && at === roles.end
  if (!label) return 'If so, give it the label "Total" or "Subtotal".'
  if (look === 'average')
    return `If so, move it out of the table, or make it the last row and set ${spell('totalLabel', [label])}, with \`:avg\` in \`total\`.`
  if (mayBeTotal(line)) return `If it is the total, set ${spell('totalLabel', [label])}.`
  const inner = lines.filter((at) => !mayBeTotal(at)).slice(0, 8)
  return `If it is a subtotal, set ${spell('subtotals', namesOf(roles, inner))}.`
}
