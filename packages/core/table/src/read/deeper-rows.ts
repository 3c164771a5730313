// An API reply has its rows somewhere inside, as in `{"data": {"items": […]}}`. What is found here is only ever a hint.
import {membersOf, type Value} from '@tidymark/formats'
import {printPair} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import type {Data} from '../model/data.ts'
import type {ReadOptions} from './options.ts'
import {type Place, placesInRecord, placesOfRows} from './places-of-rows.ts'
import {isMatch, select} from './tabulate.ts'

type Hints = Pick<Data, 'notes' | 'alternatives' | 'rowsElsewhere'>

export interface Whole {
  value: Value | undefined
  /** The data as it is read with a `path`. */
  valueFor(path: string): Value
}

/** A place with its whole path. */
type Found = Place & {path: string}

const mostNotes = 3

/** The paths to other rows than those that `options` take. */
export function deeperRows(whole: Whole, options: ReadOptions): Hints {
  return hintsFor(findPaths(whole, options, placesOfRows))
}

/** Likewise for the files of a glob, where an object is one row, and one path has to do for all files. */
export function deeperRowsInFiles(files: readonly Whole[], options: ReadOptions): Hints {
  const placesOf = (value: Value): Place[] =>
    (Array.isArray(value) ? placesOfRows(value) : placesInRecord(value, [])).filter(
      ({holds}) => holds === 'a list of objects'
    )
  const found = files.map((file) => findPaths(file, options, placesOf))
  const suitsAll = ({path}: Found): boolean =>
    files.every(
      (file, index) =>
        found[index]?.some((place) => place.path === path) || leadsTo(file.valueFor(path), path, [])
    )
  return hintsFor(found.find((places) => places.length > 0)?.filter(suitsAll) ?? [])
}

function findPaths(
  {value = null, valueFor}: Whole,
  {path, shape}: ReadOptions,
  placesOf: (value: Value) => Place[]
): Found[] {
  const places = value === null || shape || isMatch(path) ? [] : placesOf(select(value, {path}))
  let withPath: Value | undefined
  return places
    .toSorted((a, b) => b.size - a.size)
    .slice(0, 12)
    .flatMap((place) => {
      const inner = [...(path ? [path] : []), ...place.keys].join('.')
      withPath ??= valueFor(inner)
      const works = printPair('path', inner) && leadsTo(withPath, inner, place.rows)
      return works ? {...place, path: inner} : []
    })
}

function hintsFor(found: readonly Found[]): Hints {
  const notes = found
    .slice(0, mostNotes)
    .map(
      ({path, holds}) =>
        `\`${path}\` holds ${holds}. For a table of those, set \`${printPair('path', path)}\`.`
    )
  const alternatives = found.map(({path}) => ({key: 'path' as const, value: path}))
  return {notes, alternatives, rowsElsewhere: notes[0]}
}

/** A key may be repeated, be empty, or look like a path's own syntax. */
function leadsTo(whole: Value, path: string, rows: Value | undefined): boolean {
  try {
    const found = select(whole, {path})
    if (rows === undefined) return membersOf(found).length > 0
    return found === rows || JSON.stringify(found) === JSON.stringify(rows)
  } catch (error) {
    if (error instanceof DataError) return false
    throw error
  }
}
