/** Structured data with nothing retyped: a number or boolean is the text that it was typed as. */
export type Value = string | null | Literal | Value[] | Entries

export interface Literal {
  literal: string
  /** It is a string in JSON output, as YAML's `007` has to be. Inside a cell it is bare. */
  staysText?: boolean
}

/** An object, with its keys in their typed order, repeated ones included. */
export interface Entries {
  pairs: [string, Value][]
}

export function isObject(value: Value | undefined): value is Entries {
  return typeof value === 'object' && value !== null && 'pairs' in value
}

export function membersOf(value: Value): [string, Value][] {
  if (Array.isArray(value)) return value.map((item, index) => [String(index), item])
  return isObject(value) ? value.pairs : []
}

/** Follow a path such as `a.b.0` as far as it leads. `rest` is what is left of it. */
export function follow(value: Value, path: string): {value: Value; rest: string} {
  const members = membersOf(value)
  // A key may have dots of its own.
  const whole = members.find(([key]) => key === path)
  if (whole) return {value: whole[1], rest: ''}
  // `a.b.c` may go through `a` or through `a.b`.
  const ways = members
    .filter(([key]) => path.startsWith(`${key}.`))
    .map(([key, member]) => follow(member, path.slice(key.length + 1)))
  return ways.find(({rest}) => !rest) ?? ways[0] ?? {value, rest: path}
}

/** What a cell shows. */
export function toText(value: Value): string {
  if (value === null || typeof value === 'string') return value ?? ''
  if ('literal' in value) return value.literal
  const isFlatList = Array.isArray(value) && !value.some((v) => Array.isArray(v) || isObject(v))
  return isFlatList ? value.map(toText).join(', ') : toJson(value, false)
}

/** What the key `json` shows. */
export function jsonAt(record: Value, key: string): string | undefined {
  const {value, rest} = follow(record, key)
  return rest ? undefined : toJson(value, true)
}

function toJson(value: Value, isCompact: boolean): string {
  if (value === null || typeof value === 'string') return JSON.stringify(value)
  const [comma, colon] = isCompact ? [',', ':'] : [', ', ': ']
  if (Array.isArray(value)) return `[${value.map((item) => toJson(item, isCompact)).join(comma)}]`
  if (!isObject(value)) return value.literal
  const pairs = value.pairs.map(
    ([key, item]) => JSON.stringify(key) + colon + toJson(item, isCompact)
  )
  return `{${pairs.join(comma)}}`
}
