import type {Options} from '@tidymark/presets'

/** One setting of the new config, and why. */
export interface Choice {
  /** Such as `['alignTables', 'style']`. */
  keys: [keyof Options, ...string[]]
  value: unknown
  reason: string
}

/** Where two choices set one key, the first holds. */
export function firstChoices(choices: readonly Choice[]): Choice[] {
  return choices.filter(
    ({keys}, index) => choices.findIndex((other) => other.keys.join() === keys.join()) === index
  )
}

export function toOptions(choices: readonly Choice[]): Options {
  const options: Record<string, unknown> = {}
  for (const {
    keys: [key, inner],
    value
  } of firstChoices(choices))
    options[key] = inner === undefined ? value : {...(options[key] as object), [inner]: value}
  return options
}
