// Random tables whose rows and columns have hidden identities, and the edits that people make to them.

const values = {
  name: ({word}) => word(),
  text: ({word, pick}) => `${pick(['Check', 'Send', 'Rotate'])} the ${word()}`,
  flag: ({pick}) => pick(['yes', 'no']),
  level: ({pick}) => pick(['low', 'medium', 'high']),
  amount: ({pick}) => pick(['0', '1', '5', '10']),
  note: ({pick}) => pick(['', '', 'beta', 'soon']),
  group: ({pick}) => pick(['Fruit', 'Nuts', 'Herbs'])
}

/** These follow from a row's place, so each edit of the rows changes them. */
export const byPlace = {
  count: (index) => String(index + 1),
  date: (index) => `2031-03-${String(index + 1).padStart(2, '0')}`
}

/** The first columns of each kind of table. In `label`, only the first row of a group shows its name. */
export const shapes = {
  named: ['name'],
  described: ['name', 'text'],
  numbered: ['count', 'text'],
  ticketed: ['ticket', 'text'],
  dated: ['date', 'text'],
  grouped: ['group', 'name'],
  labelled: ['label', 'name'],
  unnamed: ['count']
}

const isData = ({kind}) => /flag|level|amount|note/.test(kind)
const isName = ({kind}) => kind === 'name' || kind === 'text'

function newColumn(random, kind = random.pick(['flag', 'flag', 'level', 'amount', 'note'])) {
  return {id: random.id(), title: random.word().toUpperCase(), kind}
}

function valueFor({kind}, table, random, neighbour) {
  if (kind === 'ticket') return String(table.rows.length + 1)
  if (kind === 'group' || kind === 'label')
    return (
      neighbour?.cells[table.columns.find((own) => own.kind === kind).id] ?? values.group(random)
    )
  return values[kind]?.(random) ?? ''
}

function newRow(table, random, neighbour) {
  const cells = table.columns.map((column) => [
    column.id,
    valueFor(column, table, random, neighbour)
  ])
  return {id: random.id(), cells: Object.fromEntries(cells)}
}

export function newTable(random, shape) {
  const kinds = [...shapes[shape], 'flag', ...Array(random.below(3)).fill(undefined)]
  const table = {
    heading: random.word(),
    columns: kinds.map((kind) => newColumn(random, kind)),
    rows: []
  }
  for (let count = 2 + random.below(9); count > 0; count--)
    table.rows.push(newRow(table, random, random.below(3) > 0 ? table.rows.at(-1) : undefined))
  return table
}

const swap = (list, a, b) => ([list[a], list[b]] = [list[b], list[a]])

function renamed(row, {columns}, random) {
  const column = columns.find(isName)
  return column ? {...row.cells, [column.id]: values[column.kind](random)} : {...row.cells}
}

/** Each gets the table, the dice, and a row and a data column of the table. */
const edits = {
  cell(_, random, row, column) {
    const old = row.cells[column.id]
    while (row.cells[column.id] === old) row.cells[column.id] = values[column.kind](random)
  },
  reword({columns}, random, row) {
    const column = columns.findLast(isName)
    if (column)
      row.cells[column.id] = random.below(2)
        ? `${row.cells[column.id]} today`
        : values[column.kind](random)
  },
  insert(table, random) {
    const at = random.below(2) ? table.rows.length : random.below(table.rows.length)
    const neighbour = random.below(4) ? table.rows[at - random.below(2)] : undefined
    table.rows.splice(at, 0, newRow(table, random, neighbour))
  },
  remove({rows}, _, row) {
    if (rows.length > 1) rows.splice(rows.indexOf(row), 1)
  },
  rename(table, random, row) {
    row.cells = renamed(row, table, random)
  },
  /** The new row differs in one cell only. */
  replace(table, random, row, column) {
    const fresh = {id: random.id(), cells: renamed(row, table, random)}
    if (!table.columns.some(isName)) edits.cell(table, random, fresh, column)
    table.rows[table.rows.indexOf(row)] = fresh
  },
  copy(table, random, row) {
    const cells = random.below(3) ? renamed(row, table, random) : {...row.cells}
    table.rows.splice(table.rows.indexOf(row) + random.below(2), 0, {id: random.id(), cells})
  },
  swapRows({rows}, random, row) {
    swap(rows, rows.indexOf(row), random.below(rows.length))
  },
  moveRow({rows}, random, row) {
    rows.splice(rows.indexOf(row), 1)
    rows.splice(random.below(rows.length + 1), 0, row)
  },
  sort({rows, columns}, random, _, column) {
    const {id} = (random.below(2) && columns.find(isName)) || column
    rows.sort((a, b) => a.cells[id].localeCompare(b.cells[id], 'en'))
  },
  swapCells({rows}, random, row, {id}) {
    const other = random.pick(rows)
    ;[row.cells[id], other.cells[id]] = [other.cells[id], row.cells[id]]
  },
  regroup({columns}, random, row) {
    const column = columns.find(({kind}) => kind === 'group' || kind === 'label')
    if (column) row.cells[column.id] = values.group(random)
  },
  renumber({rows, columns}) {
    const column = columns.find(({kind}) => kind === 'ticket')
    for (const [index, row] of column ? rows.entries() : [])
      row.cells[column.id] = String(index + 1)
  },
  addColumn({rows, columns}, random, _, beside) {
    const column = newColumn(random)
    columns.splice(columns.indexOf(beside) + random.below(2), 0, column)
    for (const row of rows) row.cells[column.id] = values[column.kind](random)
  },
  copyColumn({rows, columns}, random, _, original) {
    const column = newColumn(random, original.kind)
    columns.splice(columns.indexOf(original) + random.below(2), 0, column)
    for (const row of rows) row.cells[column.id] = row.cells[original.id]
  },
  dropColumn({columns}, _, __, column) {
    if (columns.filter(isData).length > 1) columns.splice(columns.indexOf(column), 1)
  },
  replaceColumn(table, random, row, column) {
    edits[random.pick(['addColumn', 'copyColumn'])](table, random, row, column)
    edits.dropColumn(table, random, row, column)
  },
  renameColumn({columns}, random) {
    random.pick(columns).title = random.word().toUpperCase()
  },
  swapColumns({columns}, random, _, column) {
    swap(columns, columns.indexOf(column), columns.indexOf(random.pick(columns.filter(isData))))
  },
  renameHeading(table, random) {
    table.heading = random.word()
  },
  /** The copy stands above or below, under a heading of its own, and is edited too. */
  copyTable(table, random, row, column) {
    const copy = {...structuredClone(table), heading: random.word(), above: [], below: []}
    edits[random.pick(['cell', 'insert'])](copy, random, copy.rows[table.rows.indexOf(row)], column)
    const where = random.pick(['above', 'below'])
    table[where] = [...(table[where] ?? []), copy]
  }
}

const frequent = ['cell', 'cell', 'cell', 'cell', 'cell', 'insert', 'insert', 'remove']

/**
 * A copy of the table after one to three edits. No merge can follow an edit that leaves no trace, so there
 * is none: each shows in the table, and no row is dropped for its exact copy. Rows without names get one
 * edit, since two can add up to what looks like a third.
 */
export function editTable(base, random) {
  let table = {...base, history: []}
  const count = base.columns.some(isName) ? 1 + random.below(3) : 1
  while (table.history.length < count) {
    const name = random.pick([...Object.keys(edits), ...frequent])
    const next = {...structuredClone(table), history: [...table.history, name]}
    edits[name](next, random, random.pick(next.rows), random.pick(next.columns.filter(isData)))
    const isTraceless = [base, table].some((before) => printPage(before) === printPage(next))
    if (!isTraceless && !hasStandIn(base, next)) table = next
  }
  return table
}

/** Whether a new row has the name of an old one that is gone or has another name now. */
function hasStandIn(base, {rows}) {
  const column = base.columns.find(isName)?.id
  const named = (row) => rows.filter(({cells}) => column && cells[column] === row.cells[column])
  return base.rows.some((old) => named(old).length > 0 && named(old).every(({id}) => id !== old.id))
}

/** What a cell shows, under the row `above`. */
export function shownIn({id, kind}, row, index, above) {
  if (kind === 'label' && above?.cells[id] === row.cells[id]) return ''
  return byPlace[kind]?.(index) ?? row.cells[id] ?? ''
}

export function printPage(table) {
  const print = ({heading, columns, rows}) => {
    const lines = [
      columns.map(({title}) => title),
      columns.map(() => '---'),
      ...rows.map((row, index) =>
        columns.map((column) => shownIn(column, row, index, rows[index - 1]))
      )
    ]
    return `## ${heading}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}\nSee above.\n\n`
  }
  return `# Page\n\n${[...(table.above ?? []), table, ...(table.below ?? [])].map(print).join('')}End.\n`
}
