import {nearestOrAll, normalizeName, OptionError} from '@tidymark/options'

/** The index of a column, or -1. */
export function lookUp(header: readonly string[], name: string): number {
  const exact = header.indexOf(name)
  if (exact !== -1) return exact
  const number = /^#\d+$/.test(name) ? Number(name.slice(1)) : 0
  if (number > 0 && number <= header.length) return number - 1
  return header.map(normalizeName).indexOf(normalizeName(name))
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
