import type {Options} from '@tidymark/presets'

/** One setting of the new config, and why. */
export interface Choice {
  /** Such as `['alignTables', 'style']`. */
  keys: [keyof Options, ...string[]]
  value: unknown
  reason: string
  /** A formatter's wish comes before this one. */
  isWeak?: boolean
}

/** Where two choices set one key, or a part and one of its keys, the first holds. Overrides add up. */
export function firstChoices(choices: readonly Choice[]): Choice[] {
  const clash = (a: Choice, b: Choice): boolean =>
    a.keys[0] !== 'overrides' && a.keys.every((key, index) => key === (b.keys[index] ?? key))
  const kept: Choice[] = []
  for (const choice of choices)
    if (!kept.some((earlier) => clash(earlier, choice))) kept.push(choice)
  return kept
}

export function toOptions(choices: readonly Choice[]): Options {
  const options: Record<string, unknown> = {}
  for (const {keys, value} of firstChoices(choices)) {
    const [key, inner] = keys
    if (key === 'overrides') options[key] = [options[key] ?? [], value].flat()
    else options[key] = inner === undefined ? value : {...(options[key] as object), [inner]: value}
  }
  return options
}

export function inOneLine(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/,\n */g, ', ').replace(/\n */g, '')
}
