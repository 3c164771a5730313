export interface Note<Value> {
  get(owner: object): Value | undefined
  set(owner: object, value: Value): void
}

/**
 * A value kept on a node or file where no copy, comparison or serializer sees it. A WeakMap would
 * do the same, but there V8 keeps whole trees alive until the next full garbage collection.
 * One with a `name` is shared by all copies of this code: the command is bundled apart from the
 * plugins that a config can import.
 */
export function createNote<Value>(name?: string): Note<Value> {
  const key = name ? Symbol.for(`tidymark.${name}`) : Symbol()
  return {
    get: (owner) => (owner as Record<symbol, Value>)[key],
    set: (owner, value) => void Object.defineProperty(owner, key, {value, configurable: true})
  }
}
