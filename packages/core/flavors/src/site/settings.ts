import {Computed, isRecord, memberOf, otherKeys} from '@tidymark/formats'
import type {Script} from '@tidymark/formats/script'

/** The settings that change addresses, or those that change ids. Each is a key, with dots between its parts. */
export interface Listed {
  modelled?: string[]
  unmodelled?: string[]
}

/** The values of a config or of front matter. What is missing, computed or of another type reads as undefined. */
export class Settings {
  readonly value: unknown
  /** The config's path, if there is a config. */
  readonly path: string | undefined
  readonly script: Script | undefined

  constructor(value: unknown, path?: string, script?: Script) {
    this.value = value
    this.path = path
    this.script = script
  }

  get(key: string): unknown {
    return key.split('.').reduce(memberOf, this.value) ?? undefined
  }

  at(key: string): Settings {
    return new Settings(this.get(key))
  }

  isComputed(key: string): boolean {
    return this.get(key) instanceof Computed
  }

  text(key: string): string | undefined {
    const value = this.get(key)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }

  /** Python and Ruby read YAML 1.1, where `no` is false. */
  flag(key: string): boolean | undefined {
    const value = String(this.get(key))
    return /^(true|yes|on)$/i.test(value) || (/^(false|no|off)$/i.test(value) ? false : undefined)
  }

  /** A single value counts as a list of one. */
  list(key: string): unknown[] {
    return [this.get(key) ?? []].flat()
  }

  texts(key: string): string[] {
    return this.list(key).flatMap((item) => (typeof item === 'object' ? [] : String(item)))
  }

  entries(key: string): [string, Settings][] {
    const value = this.get(key)
    return Object.entries(isRecord(value) ? value : {})
      .filter(([name]) => name !== otherKeys)
      .map(([name, item]) => [name, new Settings(item)])
  }

  /** The first setting that we do not model and that is set, or that we model and cannot read. */
  unmodelled({modelled = [], unmodelled = []}: Listed): string | undefined {
    return (
      unmodelled.find((key) => this.get(key) !== undefined) ??
      modelled.find((key) => this.isComputed(key))
    )
  }
}

/** The keys of `over` win, at any depth. */
export function merged(under: unknown, over: unknown): unknown {
  if (under instanceof Computed && isRecord(over)) return {...over, [otherKeys]: under}
  if (!isRecord(under) || !isRecord(over)) return over ?? under
  const entries = Object.entries(over).map(([key, value]) => [
    key,
    merged(Object.hasOwn(under, key) ? under[key] : undefined, value)
  ])
  return {...under, ...Object.fromEntries(entries)}
}

export function withLowerCaseKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withLowerCaseKeys)
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.toLowerCase(), withLowerCaseKeys(item)])
  )
}
