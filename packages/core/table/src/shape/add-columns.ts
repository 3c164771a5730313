import {type Cell, type Data, findColumn, lookUp, padRow, textOfCell} from '../model/index.ts'
import type {Frame} from './frame.ts'
import type {ShapeSettings} from './options.ts'

/** The data with the columns that `optional` and `json` ask for. */
export function addColumns(
  data: Data,
  {optional = [], json = [], columns = []}: ShapeSettings,
  note: (text: string) => void
): Frame {
  const keys = data.header.map(textOfCell)
  const frame: Frame = {
    header: [...data.header],
    rows: data.rows,
    shown: [...keys.keys()].filter((column) => !data.hidden?.includes(column)),
    origins: new Map(),
    spread: new Map()
  }
  const add = (key: string): number => {
    frame.header.push(key)
    return keys.push(key) - 1
  }
  const {jsonAt} = data
  if (json.length > 0 && !jsonAt)
    note('`json` has no effect on data that holds only text. Remove it.')

  const whole = (jsonAt ? json : []).map((name) => {
    const key = keyOf(name)
    const index = keys.includes(key) ? keys.indexOf(key) : add(key)
    const isPart = (column: number): boolean =>
      column === index || Boolean(keys[column]?.startsWith(`${key}.`))
    const place = frame.shown.findIndex(isPart)
    frame.shown = frame.shown.filter((column) => !isPart(column))
    if (place !== -1 || isInSomeRow(key))
      frame.shown.splice(place === -1 ? keys.length : place, 0, index)
    return {key, index}
  })
  for (const key of optional) if (lookUp(keys, key) === -1) add(key)
  if (whole.length === 0 && keys.length === data.header.length) return frame

  frame.rows = data.rows.map((row, line) => {
    const cells: Cell[] = padRow([...row], keys.length)
    for (const {key, index} of whole) cells[index] = jsonAt?.(line, key) ?? row[index] ?? ''
    frame.origins.set(cells, row)
    return cells
  })
  return frame

  function isInSomeRow(key: string): boolean {
    return data.rows.some((_, line) => jsonAt?.(line, key) !== undefined)
  }

  /** An object has no column of its own: `default` may be there only as `default.a`. */
  function keyOf(name: string): string {
    const parents = keys.flatMap((key) =>
      Array.from(key.matchAll(/\./g), ({index}) => key.slice(0, index))
    )
    const known = [...new Set([...keys, ...parents, ...optional])]
    const renaming = columns.find((item) => item.replace(/^.*?:\s*/, '') === name && item !== name)
    const key =
      lookUp(known, name) === -1 && renaming ? (renaming.split(':')[0] as string).trim() : name
    return isInSomeRow(key) ? key : (known[findColumn(known, key, 'json')] as string)
  }
}
