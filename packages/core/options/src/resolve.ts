import type {Declarations, Given, Option, Settings} from './declare.ts'
import {OptionError} from './error.ts'
import {didYouMean, nearestOrAll} from './nearest.ts'
import {camelKey, type Pair} from './pairs.ts'

export {OptionError}

/** Check what a user gave, and fill in the defaults. `owner` names the plugin or config key. */
export function resolveOptions<D extends Declarations>(
  declarations: D,
  input: unknown,
  owner: string
): Settings<D> {
  return withDefaults(declarations, checkOptions(declarations, input, owner))
}

export function withDefaults<D extends Declarations>(
  declarations: D,
  given: Given<D>
): Settings<D> {
  const entries = Object.entries(declarations).map(([key, {fallback}]) => [
    key,
    given[key] ?? fallback
  ])
  return Object.fromEntries(entries)
}

/** Check what a user gave, and return the options that are set. */
export function checkOptions<D extends Declarations>(
  declarations: D,
  input: unknown,
  owner: string
): Given<D> {
  if (input === undefined || input === null) return {}
  if (typeof input !== 'object' || Array.isArray(input)) {
    throw new OptionError(
      `Unexpected ${show(input)} for \`${owner}\`, expected an object of options.`
    )
  }
  const given = Object.entries(input).filter(([, value]) => value !== undefined && value !== null)
  const checked = given.map(([key, value]) => {
    const option = find(declarations, key, owner)
    const read = option.isList && typeof value === 'string' ? option.read?.(value) : value
    check(option, read, key, owner)
    return [key, read]
  })
  return Object.fromEntries(checked)
}

/** The options that `key=value` pairs set. Keys may be in kebab-case. */
export function readOptions<D extends Declarations>(
  declarations: D,
  pairs: readonly Pair[],
  owner: string
): Given<D> {
  const readable = Object.fromEntries(Object.entries(declarations).filter(([, {read}]) => read))
  const result: Record<string, unknown> = {}
  for (const [index, [typed, text]] of pairs.entries()) {
    const key = camelKey(typed)
    const [lastKey, lastText] = pairs[index - 1] ?? []
    if (lastText?.endsWith(',') && !Object.hasOwn(readable, key)) {
      throw new OptionError(
        `Unexpected \`${typed}\` after \`${lastKey}=${lastText}\`. A value with spaces needs quotes: \`${lastKey}="${lastText} ${typed}${text === undefined ? '' : `=${text}`}"\`.`
      )
    }
    const option = find(readable, key, owner)
    if (Object.hasOwn(result, key)) {
      throw new OptionError(`Unexpected second \`${typed}\` in \`${owner}\`, expected it once.`)
    }
    result[key] = option.read?.(text)
    check(option, result[key], key, owner)
  }
  return result as Given<D>
}

function find(declarations: Declarations, key: string, owner: string): Option<unknown, unknown> {
  const option = Object.hasOwn(declarations, key) && declarations[key]
  if (option) return option
  const hint = nearestOrAll(key, Object.keys(declarations)) || ' It takes none.'
  throw new OptionError(`Unknown option \`${key}\` in \`${owner}\`.${hint}`)
}

function check(option: Option<unknown, unknown>, value: unknown, key: string, owner: string): void {
  const words = [value].flat().filter((item) => typeof item === 'string')
  if (option.accepts(value)) return
  const {choices = [], expected} = option
  const word = words.find((item) => item.length > 1 && !choices.includes(item))
  const hint = word ? didYouMean(word, choices) : ''
  throw new OptionError(
    `Unexpected ${show(value)} for \`${key}\` in \`${owner}\`, expected ${expected}.${hint}`
  )
}

function show(value: unknown): string {
  if (value === undefined) return 'missing value'
  if (typeof value === 'function') return 'function'
  return `\`${typeof value === 'bigint' ? value : JSON.stringify(value)}\``
}
