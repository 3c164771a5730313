// An API reply has its rows somewhere inside, as in `{"data": {"items": […]}}`. What is found here is only ever a hint.
import {isObject, membersOf, type Value} from '@tidymark/formats'
import {printPair} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import type {Data} from '../model/data.ts'
import type {ReadOptions} from './options.ts'
import {holdsRecords, isMatch, select} from './tabulate.ts'

interface Place {
  keys: string[]
  /** What is there. A path with `*` leads to several such values. */
  rows?: Value
  holds: 'a list of objects' | 'a list of rows' | 'objects with the same keys'
  size: number
}

const mostNotes = 3

/** The paths to other rows than those that `options` take of `whole`. `wholeFor` gives the data as it is read with a `path`. */
export function deeperRows(
  whole: Value,
  {path, shape}: ReadOptions,
  wholeFor: (path: string) => Value
): Pick<Data, 'notes' | 'alternatives' | 'rowsElsewhere'> {
  const places = whole === null || shape || isMatch(path) ? [] : placesOfRows(select(whole, {path}))
  const notes: string[] = []
  const alternatives: NonNullable<Data['alternatives']> = []
  let withPath: Value | undefined
  for (const place of places.toSorted((a, b) => b.size - a.size).slice(0, 12)) {
    const inner = [...(path ? [path] : []), ...place.keys].join('.')
    const pair = printPair('path', inner)
    withPath ??= wholeFor(inner)
    if (!pair || !leadsTo(withPath, inner, place)) continue
    alternatives.push({key: 'path', value: inner})
    if (notes.length < mostNotes)
      notes.push(`\`${inner}\` holds ${place.holds}. For a table of those, set \`${pair}\`.`)
  }
  return {notes, alternatives, rowsElsewhere: notes[0]}
}

function placesOfRows(value: Value): Place[] {
  if (isObject(value) && !holdsRecords(value, undefined)) {
    const places = placesIn(value, [])
    return places.filter((place) => place.holds === 'a list of objects' || isBulk([place], value))
  }
  const records = membersOf(value).filter(([, member]) => member !== null)
  if (!records.every(([, record]) => isObject(record))) return []
  const members = records.map(([, record]) => record)
  if (Array.isArray(value) || (members.length > 1 && shareKey(members))) return wrapped(records)
  const places = placesIn(value, [])
  return isBulk(places, value) ? places : []
}

/** An order with its lines is a row like any other. A record with nothing but a list is only that list's wrapper. */
function wrapped(records: [string, Value][]): Place[] {
  let found: Place | undefined
  for (const [key, record] of records) {
    const [place, other] = placesIn(record, [records.length > 1 ? '*' : key])
    if (!place || other || place.size < sizeOf(record)) return []
    if (found && found.keys.join('.') !== place.keys.join('.')) return []
    found = place
  }
  if (!found || records.length === 1) return found ? [found] : []
  // A `*` reads no list of lists as rows under a header.
  return found.holds === 'a list of rows' ? [] : [{keys: found.keys, holds: found.holds, size: 0}]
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

/** A key may be repeated, be empty, or look like a path's own syntax. */
function leadsTo(whole: Value, path: string, {rows}: Place): boolean {
  try {
    const found = select(whole, {path})
    if (rows === undefined) return membersOf(found).length > 0
    return found === rows || JSON.stringify(found) === JSON.stringify(rows)
  } catch (error) {
    if (error instanceof DataError) return false
    throw error
  }
}
