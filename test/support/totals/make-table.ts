// Random tables that add up, made from rows whose roles are known, and one edit to each.
import {notations} from './notations.ts'

const languages = [
  {total: 'Total', subtotal: 'Subtotal'},
  {total: 'Grand total:', subtotal: 'Sub-total'},
  {total: 'TOTAL COST', subtotal: 'Subtotal:'},
  {total: 'Summe', subtotal: 'Zwischensumme'},
  {total: 'Total', subtotal: 'Sous-total'},
  {total: '合計', subtotal: '小計'},
  {total: 'Итого', subtotal: 'Subtotal'}
]

/** How the sum of a group is shown. `isDeclared`: tidymark has to keep that row right. */
const groupings = [
  {name: 'plain', isDeclared: true},
  {name: 'plain', isDeclared: true},
  {name: 'subtotals', isDeclared: true, label: (words) => words.subtotal},
  {name: 'running', isDeclared: true, label: (words) => words.subtotal, isRunning: true},
  {name: 'nested', isDeclared: true, label: (words) => words.subtotal, isNested: true},
  {
    name: 'nested above',
    isDeclared: true,
    label: (_, name) => name,
    isNamed: true,
    isNested: true,
    isAbove: true
  },
  {name: 'named', isDeclared: true, label: (_, name) => name, isNamed: true},
  {name: 'named above', isDeclared: true, label: (_, name) => name, isNamed: true, isAbove: true},
  {name: 'longer label', label: (_, name) => `${name} total`},
  {name: 'group totals', label: () => 'Total'},
  {name: 'bold', label: (_, name) => name, isBold: true},
  {name: 'bold above', label: (_, name) => name, isBold: true, isAbove: true},
  {name: 'unmarked', label: (_, name) => name, isUnmarked: true},
  {name: 'unmarked above', label: (_, name) => name, isUnmarked: true, isAbove: true}
]

function makeTotal({pick, below}, words, grouping, isData) {
  const isBold = !isData && below(2) === 0
  const declared = [
    {label: words.total, isBold},
    {label: words.total, isBold},
    {label: 'To pay', isBold, key: 'totalLabel="To pay"'},
    isData ? {label: words.total} : {label: '', isBold: true}
  ]
  // Without a last row of its own, the last "Total" of a group would be the table's.
  if (grouping.name === 'group totals') return {...pick(declared), role: 'total'}
  const hinted = [
    {label: 'Total for the year', isBold},
    {label: 'Amount due', isBold: !isData, isUnmarked: isData},
    {label: 'Balance', isUnmarked: true}
  ]
  if (below(6) === 0) return
  return below(5)
    ? {...pick(declared), role: 'total'}
    : {...pick(hinted), role: 'total', isHint: true}
}

/** An item has `units`. A row that sums others has `group`, or is the total. */
export function makeTable(random) {
  const {below, pick, word} = random
  const isData = below(5) === 0
  const [notation, words] = [pick(notations), pick(languages)]
  const grouping = pick(groupings.filter(({isBold}) => !(isData && isBold)))
  const isComputed = !isData && notation.isSigned && below(5) === 0
  // In data, a sum of small numbers is taken for chance.
  const most = pick(isData ? [90_000, 900_000] : [90, 900, 9000, 900_000])
  const item = (group) => {
    const count = isComputed ? 1 + below(9) : 1
    const each = (1 + below(most)) * (notation.isSigned && below(15) === 0 ? -1 : 1)
    return {role: 'item', label: word(), group, count, each, units: count * each}
  }

  const rows = []
  const groups = grouping.isNested ? 4 + 2 * below(2) : grouping.label ? 1 + below(3) : 1
  for (let group = 0; group < groups; group++) {
    const items = Array.from({length: 2 + below(groups === 1 ? 6 : 3)}, () => item(group))
    if (!grouping.label) rows.push(...items)
    else {
      const {isBold, isUnmarked, isDeclared} = grouping
      const label = grouping.label(words, word())
      const sum = {role: 'subtotal', label, group, isBold, isUnmarked, isHint: !isDeclared}
      rows.push(...(grouping.isAbove ? [sum, ...items] : [...items, sum]))
      // Each two groups have a subtotal of their own.
      const outer = {
        ...sum,
        label: grouping.label(words, word()),
        group: undefined,
        pair: group >> 1
      }
      if (grouping.isNested && grouping.isAbove && group % 2 === 0)
        rows.splice(rows.indexOf(sum), 0, outer)
      if (grouping.isNested && !grouping.isAbove && group % 2 === 1) rows.push(outer)
    }
  }
  // A tax, say. After a single "Subtotal" and no more, no total would be added.
  if (grouping.label && !grouping.isAbove && (groups === 1 || below(2))) rows.push(item(undefined))
  if (below(8) === 0) {
    const decoy = pick(rows.filter(({role}) => role === 'item'))
    Object.assign(
      decoy,
      {isHint: true},
      isData || below(2) ? {label: 'Total Recall'} : {isBold: true}
    )
  }
  const total = makeTotal(random, words, grouping, isData)
  if (total) rows.push(total)

  const items = () => rows.filter(({role}) => role === 'item')
  const isCovered = (row, sum) =>
    sum.role === 'total' ||
    (row.group !== undefined && (row.group === sum.group || row.group >> 1 === sum.pair)) ||
    (grouping.isRunning && row.group < sum.group)
  const truthOf = (sum) =>
    sum.role === 'item'
      ? sum.units
      : items().reduce((all, row) => all + (isCovered(row, sum) ? row.units : 0), 0)
  for (const row of rows) row.typed = truthOf(row)

  const edit = pick(['none', 'cell', 'cell', 'row', 'row', 'row under the total'])
  const target = pick(items())
  if (edit === 'cell') {
    const {each} = item()
    Object.assign(target, {each, units: each * target.count})
    if (!isComputed) target.typed = target.units
  } else if (edit !== 'none') {
    const isUnder = edit !== 'row' && total && !total.isHint && !grouping.isAbove && !isData
    const added = {...item(isUnder ? undefined : target.group), isAdded: true}
    added.typed = isComputed && below(2) ? undefined : added.units
    rows.splice(isUnder ? rows.length : rows.indexOf(target) + below(2), 0, added)
  }

  const names = rows.filter(({role}) => role === 'subtotal').map(({label}) => label)
  const keys = [
    'total=Cost',
    isComputed && 'compute="Cost:Qty * Each"',
    !isData && below(5) === 0 && pick(['sort=Item', 'sort=-Cost']),
    notation.locale && `locale=${notation.locale}`,
    grouping.isNamed && `subtotals="${names.join(', ')}"`,
    total?.key
  ].filter(Boolean)
  const hasNotes = below(3) === 0
  const cellsOf = ({role, label, typed, count, each, isBold}) => {
    const style = (text) => (isBold && text ? `**${text}**` : text)
    const isItem = role === 'item'
    return [
      style(label),
      ...(hasNotes ? [isItem ? pick(['', 'sum', 'total', 'paid']) : ''] : []),
      ...(isComputed ? (isItem ? [count, notation.write(each)] : ['', '']) : []),
      style(typed === undefined ? '' : notation.write(typed))
    ]
  }
  const header = ['Item', hasNotes ? 'Note' : [], isComputed ? ['Qty', 'Each'] : [], 'Cost'].flat()
  const lines = [header, ...rows.map(cellsOf)]
  const text = isData
    ? `\`\`\`tsv table ${keys.join(' ')}\n${lines.map((cells) => cells.join('\t')).join('\n')}\n\`\`\`\n`
    : `<!-- format-table ${keys.join(' ')} -->\n\n${lines
        .toSpliced(
          1,
          0,
          header.map(() => '-')
        )
        .map((cells) => `| ${cells.join(' | ')} |`)
        .join('\n')}\n`
  return {text, rows, truthOf, notation, grouping, total, edit, isData}
}
