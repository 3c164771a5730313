import {nearestOrAll, normalizeName, OptionError} from '@tidymark/options'

/** The index of a column, or -1. */
export function lookUp(header: readonly string[], name: string): number {
  const exact = header.indexOf(name)
  if (exact !== -1) return exact
  return byNumber(header, name) ?? header.map(normalizeName).indexOf(normalizeName(name))
}

function byNumber(header: readonly string[], name: string): number | undefined {
  const number = /^#\d+$/.test(name) ? Number(name.slice(1)) : 0
  return number > 0 && number <= header.length ? number - 1 : undefined
}

/** `lookUp` for many names. Columns may be added to the end of the header meanwhile. */
export function columnFinder(header: readonly string[]): (name: string) => number {
  const exact = new Map<string, number>()
  const normalized = new Map<string, number>()
  let count = 0
  return (name) => {
    for (; count < header.length; count++) {
      const title = header[count] as string
      if (!exact.has(title)) exact.set(title, count)
      if (!normalized.has(normalizeName(title))) normalized.set(normalizeName(title), count)
    }
    return exact.get(name) ?? byNumber(header, name) ?? normalized.get(normalizeName(name)) ?? -1
  }
}

/** The index of a column that option `key` names, in any letter case or as `#3`. */
export function findColumn(header: readonly string[], name: string, key: string): number {
  const column = lookUp(header, name)
  if (column !== -1) return column
  const hint = /^#\d+$/.test(name)
    ? ` The last is \`#${header.length}\`.`
    : nearestOrAll(name, header)
  throw new UnknownColumn(`Unknown column \`${name}\` in \`${key}\`.${hint}`, name)
}

export class UnknownColumn extends OptionError {
  readonly column: string

  constructor(message: string, column: string) {
    super(message)
    this.column = column
  }
}

/** Split `price:avg` into the column's name and the rest. A name may have colons of its own. */
export function splitColumnItem(
  header: readonly string[],
  item: string
): [string, string | undefined] {
  if (lookUp(header, item) !== -1) return [item, undefined]
  const colons = Array.from(item.matchAll(/:/g), ({index}) => index)
  const at =
    colons.findLast((index) => lookUp(header, item.slice(0, index).trim()) !== -1) ?? colons[0]
  return at === undefined
    ? [item, undefined]
    : [item.slice(0, at).trim(), item.slice(at + 1).trim()]
}
