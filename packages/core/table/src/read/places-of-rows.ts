// Where a value has something that looks like rows.
import {isObject, membersOf, type Value} from '@tidymark/formats'
import {holdsRecords} from './tabulate.ts'

export interface Place {
  keys: string[]
  /** What is there. A path with `*` leads to several such values. */
  rows?: Value
  holds: 'a list of objects' | 'a list of rows' | 'objects with the same keys'
  size: number
}

export function placesOfRows(value: Value): Place[] {
  if (isObject(value) && !holdsRecords(value, undefined)) {
    const places = placesIn(value, [])
    return places.filter((place) => place.holds === 'a list of objects' || isBulk([place], value))
  }
  const records = membersOf(value).filter(([, member]) => member !== null)
  const members = records.map(([, record]) => record)
  if (members.every(Array.isArray)) return []
  const areAlike = Array.isArray(value)
    ? members.every(isObject)
    : members.length > 1 && shareKey(members)
  if (areAlike) return wrapped(records)
  const places = placesIn(value, [])
  return isBulk(places, value) ? places : []
}

/** Text names a row, as in `{"team": "a", "users": […]}`. A record with only flags and counts beside its list wraps that list. */
export function placesInRecord(record: Value, above: string[]): Place[] {
  const places = placesIn(record, above)
  const isNamed = membersOf(record).some(([, member]) => typeof member === 'string')
  return !isNamed && isBulk(places, record) ? places : []
}

/** Among several records, an order with its number and its lines is a row. Only a record with nothing but a list is a wrapper. */
function wrapped(records: [string, Value][]): Place[] {
  const [first, second] = records
  if (first && !second) return placesInRecord(first[1], [first[0]])
  let found: Place | undefined
  for (const [, record] of records) {
    const [place, other] = placesIn(record, ['*'])
    if (!place || other || place.size < sizeOf(record)) return []
    if (found && found.keys.join('.') !== place.keys.join('.')) return []
    found = place
  }
  // A `*` reads no list of lists as rows under a header.
  if (!found || found.holds === 'a list of rows') return []
  return [{keys: found.keys, holds: found.holds, size: 0}]
}

function placesIn(parent: Value, above: string[]): Place[] {
  return membersOf(parent).flatMap(([key, rows]) => {
    if (!Array.isArray(rows) && !isObject(rows)) return []
    const keys = [...above, key]
    const holds = kindOfRows(rows)
    if (!holds) return isObject(rows) ? placesIn(rows, keys) : []
    const own = {keys, rows, holds, size: sizeOf(rows)}
    // `{"results": [{"series": […]}]}` has one result, which may be the row or only wrap the rows.
    const isAlone = Array.isArray(rows) && rows.length === 1
    const inner = isObject(rows) || isAlone ? placesIn(rows, keys) : []
    return isObject(rows) || isBulk(inner, rows, 1) ? [...inner, own] : [own]
  })
}

function kindOfRows(value: Value): Place['holds'] | undefined {
  if (isObject(value)) {
    const members = value.pairs.map(([, member]) => member)
    return members.length > 1 && shareKey(members) ? 'objects with the same keys' : undefined
  }
  if (!Array.isArray(value)) return
  if (value.some(isObject)) return 'a list of objects'
  const [header] = value
  const isGrid =
    value.length > 1 &&
    Array.isArray(header) &&
    header.every((name) => typeof name === 'string') &&
    value.every((row) => Array.isArray(row) && row.length <= header.length)
  return isGrid ? 'a list of rows' : undefined
}

/** Whether all are objects, and some key is in each. */
function shareKey(values: Value[]): boolean {
  let shared: Set<string> | undefined
  for (const value of values) {
    const keys = isObject(value) ? value.pairs.map(([key]) => key) : []
    shared = new Set(keys.filter((key) => shared?.has(key) ?? true))
    if (shared.size === 0) return false
  }
  return true
}

/** Whether the places hold this share of all the values. Settings have a small list here and there, and are no wrapper for that. */
function isBulk(places: Place[], whole: Value, share = 0.5): boolean {
  return places.length > 0 && places.reduce((sum, {size}) => sum + size, 0) >= sizeOf(whole) * share
}

function sizeOf(value: Value): number {
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + sizeOf(item), 0)
  return isObject(value) ? value.pairs.reduce((sum, [, item]) => sum + sizeOf(item), 0) : 1
}
