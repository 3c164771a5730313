/** A value in a config that only running the config would give: a call, a function, or what a YAML tag makes. */
export class Computed {
  /** What is called, as `defineConfig` or the module that it comes from, or the tag. */
  readonly name: string
  /** The arguments of a call, what a function returns, or what stands behind a tag. */
  readonly parts: readonly unknown[]

  constructor(name = '', parts: readonly unknown[] = []) {
    this.name = name
    this.parts = parts
  }
}

/** The key under which an object has the `Computed` that stands for all its unknown keys, as after `...rest`. */
export const otherKeys = '...'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Computed)

/** What a value has under a key. It is `Computed` where that cannot be told. */
export function memberOf(value: unknown, key: string): unknown {
  if (value instanceof Computed) return new Computed()
  if (!isRecord(value)) return
  return Object.hasOwn(value, key) ? value[key] : value[otherKeys]
}
