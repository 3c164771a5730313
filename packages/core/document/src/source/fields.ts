/** A node's own syntax: all but its children, its place and what plugins noted on it. */
export type Fields = Record<string, unknown>

function isField(key: string): boolean {
  return key !== 'children' && key !== 'position' && key !== 'data'
}

export function copyFields(node: object): Fields {
  const copy: Fields = {}
  for (const key in node) {
    if (isField(key)) copy[key] = copyValue((node as Fields)[key])
  }
  return copy
}

function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value) ? value.map(copyValue) : copyAll(value)
}

function copyAll(value: object): Fields {
  return 'type' in value ? copyFields(value) : {...value}
}

/** Whether two nodes have the same own syntax. `null` and a missing field are the same. */
export function sameFields(left: object, right: object, except?: string): boolean {
  const a = left as Fields
  const b = right as Fields
  // The attributes of a directive are no node, so one of them may well be named `data`.
  const isNode = 'type' in a
  // The key is judged first, since a look at `children` would build those of a folded node.
  for (const key in a) {
    if (key !== except && (!isNode || isField(key)) && !sameValue(a[key], b[key])) return false
  }
  for (const key in b) {
    const counts = key !== except && (!isNode || isField(key))
    if (counts && a[key] === undefined && b[key] != null) return false
  }
  return true
}

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || (a == null && b == null)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (!Array.isArray(a)) return sameFields(a, b)
  return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]))
}
