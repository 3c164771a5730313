import type {Reading} from './cell.ts'
import {exactOf, type SortKey, sortKeys} from './sort-keys.ts'

/** Gives each text of a column a key. Two have the same key if `where` takes them for equal. */
export function equalityKeys(texts: readonly string[], reading: Reading): Map<string, string> {
  const distinct = [...new Set(texts)]
  const keys = sortKeys(distinct, {...reading, note: undefined})
  return new Map(distinct.map((text, index) => [text, spell(keys[index] as SortKey)]))
}

function spell(key: SortKey): string {
  if (key.kind === 'number') return `number ${exactOf(key).toFraction()}`
  if (key.kind === 'date') return `date ${key.value}`
  if (key.kind !== 'version') return `text ${key.text.toLowerCase()}`
  const {numbers, prerelease, post} = key.version
  return `version ${numbers.join('.').replace(/(\.0)+$/, '')} ${prerelease} ${post}`
}
