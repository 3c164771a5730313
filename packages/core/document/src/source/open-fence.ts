import {typedText} from './prefix.ts'
import type {Original} from './snapshot.ts'

/** Whether a code or math block has no closing fence. */
export function isOpenFence(original: Original): boolean {
  const lines = typedText(original).split(/\r\n?|\n/)
  const fence = /^(`+|~+|\$+)/.exec(lines[0] ?? '')?.[0]
  const last = lines.length > 1 ? (lines.at(-1) as string).trim() : ''
  return fence !== undefined && !(last.startsWith(fence) && /^(.)\1*$/.test(last))
}
