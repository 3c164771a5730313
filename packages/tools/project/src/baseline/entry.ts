// What a baseline holds for one file.

import {resolve} from 'node:path'
import type {Message} from '@tidymark/engine'
import {displayPath} from '../files/display-path.ts'

/**
 * For each rule, the number of its messages by their link's target. A target is a path from the baseline's folder, or
 * an address that starts with `/` or `./`. Either may end in `#id`.
 */
export type Entry = Map<string, Map<string, number>>

/** In place of a target: the messages of a rule that is not about links, and all that version 1 has recorded. */
export const anyTarget = ''

export const sumOf = (entry: Entry | undefined): number =>
  countsIn(entry).reduce((sum, {count}) => sum + count, 0)

export function countsIn(
  entry: Entry | undefined
): {ruleId: string; target: string; count: number}[] {
  return [...(entry ?? [])].flatMap(([ruleId, byTarget]) =>
    Array.from(byTarget, ([target, count]) => ({ruleId, target, count}))
  )
}

export const countOf = (entry: Entry | undefined, ruleId: string, target: string): number =>
  entry?.get(ruleId)?.get(target) ?? 0

/** The name under which `entry` counts a target. A rule that has a plain number there has no other. */
export const slotIn = (entry: Entry | undefined, ruleId: string, target: string): string =>
  entry?.get(ruleId)?.has(anyTarget) ? anyTarget : target

/** `count` may be negative. What comes to nothing is removed. */
export function addCount(entry: Entry, ruleId: string, target: string, count: number): void {
  const byTarget = entry.get(ruleId) ?? new Map<string, number>()
  const sum = (byTarget.get(target) ?? 0) + count
  if (sum > 0) byTarget.set(target, sum)
  else byTarget.delete(target)
  if (byTarget.size > 0) entry.set(ruleId, byTarget)
  else entry.delete(ruleId)
}

/** A message's target, as the baseline in `folder` spells it. */
export function targetOf({target}: Pick<Message, 'target'>, folder: string): string {
  if (!target) return anyTarget
  const id = target.id === undefined ? '' : `#${target.id}`
  if ('file' in target) return spell(displayPath(resolve(target.file), folder) || '.') + id
  return spell(target.address.replace(/^(?!\.?\/)/, './')) + id
}

/** So that the first `#` of a target starts its id. */
const spell = (path: string): string => path.replace(/[%#]/g, encodeURIComponent)

/** A target of the baseline in `from`, for the baseline in `to`. `moved` tells where a file will be. */
export function respellTarget(
  target: string,
  from: string,
  to: string,
  moved = (path: string): string => path
): string {
  if (target === anyTarget || /^\.?\//.test(target)) return target
  const [, path = '', id] = /^([^#]*)(?:#(.*))?$/s.exec(target) ?? []
  const file = moved(resolve(from, path.replace(/%2[35]/g, decodeURIComponent)))
  return targetOf({target: {file, id}}, to)
}
