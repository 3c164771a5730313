// The right answer of a merge, from the hidden identities alone.
import {byPlace, shownIn} from './edits.ts'

class Conflict extends Error {}

function threeWay(base, ours, theirs) {
  if (ours === undefined || ours === base) return theirs ?? ours
  if (theirs === undefined || theirs === base || theirs === ours) return ours
  throw new Conflict()
}

/** The items that are left, with the one of each version, and whether `a` has to come before `b`. */
function mergeLists(lists, isEdited) {
  const all = [...new Set(lists.flat().map(({id}) => id))].map((id) => ({
    id,
    versions: lists.map((list) => list.find((item) => item.id === id)),
    places: lists.map((list) => list.findIndex((item) => item.id === id))
  }))
  const kept = all.filter(({versions: [base, ours, theirs]}) => {
    if (!base || (ours && theirs)) return true
    if (isEdited(base, ours ?? theirs ?? base)) throw new Conflict()
    return false
  })
  const isBefore = (a, b) =>
    threeWay(
      ...a.places.map((place, version) =>
        place < 0 || b.places[version] < 0 ? undefined : place < b.places[version]
      )
    )
  const old = kept.filter(({versions}) => versions[0])
  const isMoved = ({places}) =>
    all.some(({places: others}) =>
      [1, 2].some(
        (side) =>
          Math.min(places[side], others[side], others[0]) >= 0 &&
          places[side] < others[side] !== places[0] < others[0]
      )
    )
  // A new item keeps its place among the old ones that have not moved, and among the new ones of its side.
  const mustPrecede = (a, b) =>
    isBefore(a, b) &&
    (old.includes(a) === old.includes(b)
      ? old.includes(a) || !old.some(isMoved)
      : !isMoved(old.includes(a) ? a : b))
  return {kept, mustPrecede}
}

/**
 * A test for the cells of the merged table; or nothing, where the edits conflict. Unless it `isPlain`, a
 * conflict is right too, because the merged table would lose typed text or need new numbers.
 */
export function truthOf(versions) {
  const [base] = versions
  try {
    const heading = threeWay(...versions.map((table) => table.heading))
    const rows = mergeLists(
      versions.map((table) => table.rows),
      (old, row) =>
        versions
          .find((table) => table.rows.includes(row))
          .columns.some(({id}) => id in old.cells && row.cells[id] !== old.cells[id])
    )
    const columns = mergeLists(
      versions.map((table) => table.columns),
      (old, column) =>
        old.title !== column.title ||
        versions
          .find((table) => table.columns.includes(column))
          .rows.some(({id, cells}) => {
            const before = base.rows.find((row) => row.id === id)
            return before && before.cells[old.id] !== cells[old.id]
          })
    )
    for (const column of columns.kept) {
      column.title = threeWay(...column.versions.map((own) => own?.title))
      column.kind = column.versions.find(Boolean).kind
    }
    for (const row of rows.kept) {
      const cells = columns.kept.map(({id}) => [
        id,
        threeWay(...row.versions.map((own) => own?.cells[id]))
      ])
      row.cells = Object.fromEntries(cells)
    }
    if (!arrange(rows, () => true) || !arrange(columns, () => true)) return
    const isPlain = !losesText(versions, rows, columns) && !needsNewNumbers(versions)
    return {heading, isPlain, accepts: (grid) => accepts(grid, rows, columns)}
  } catch (error) {
    if (!(error instanceof Conflict)) throw error
  }
}

/** One side typed into a new row or column, in a column or row that the other deleted. */
function losesText([base, ...sides], rows, columns) {
  const has = (items, {id}) => items.some((item) => item.id === id)
  return sides.some((side) =>
    side.rows.some((row) =>
      side.columns.some(
        (column) =>
          row.cells[column.id] &&
          !(has(base.rows, row) && has(base.columns, column)) &&
          !(has(rows.kept, row) && has(columns.kept, column))
      )
    )
  )
}

/** Both sides have counted the rows anew, so the merged table would need numbers that neither typed. */
function needsNewNumbers([base, ...sides]) {
  const shifts = ({rows}) =>
    rows.length !== base.rows.length ||
    rows.some((row, index) => ![-1, index].includes(base.rows.findIndex(({id}) => id === row.id)))
  return base.columns.some(({kind}) => kind in byPlace) && sides.every(shifts)
}

/** An allowed order of the items in which each fits its place. */
function arrange({kept, mustPrecede}, fits) {
  const earlier = new Map(
    kept.map((item) => [item, kept.filter((other) => mustPrecede(other, item))])
  )
  const failed = new Set()
  const extend = (order) => {
    if (order.length === kept.length) return order
    const state = `${order.map(({id}) => id).sort()} ${order.at(-1)?.id}`
    for (const item of failed.has(state) ? [] : kept) {
      const isNext = !order.includes(item) && earlier.get(item).every((own) => order.includes(own))
      const found = isNext && fits(item, order.length, order.at(-1)) && extend([...order, item])
      if (found) return found
    }
    failed.add(state)
  }
  return extend([])
}

function accepts([titles, ...body], rows, columns) {
  const order = arrange(columns, ({title}, index) => title === titles[index])
  const shows = (row, index, above) =>
    order.every((column, at) => {
      // A label may be shown again inside its group.
      const label = column.kind === 'label' && row.cells[column.id]
      return [shownIn(column, row, index, above), label].includes(body[index][at])
    })
  return Boolean(
    order?.length === titles.length && rows.kept.length === body.length && arrange(rows, shows)
  )
}
