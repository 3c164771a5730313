import {tooDeep} from '@tidymark/source'

/** Far more than the limit on nesting allows, so no real document comes near. */
const levels = 2000
const containers = new RegExp(`^(?: {0,3}> ?|[ \\t]*(?:[-+*]|\\d+[.)])[ \\t]){${levels}}`, 'm')

/** Throw for nesting that a parser would take seconds over or, in MDX, crash the process on. */
export function refuseEarly(text: string, isMdx: boolean): void {
  const offset =
    (hasLongLine(text) ? containers.exec(text)?.index : undefined) ??
    (isMdx ? deepBracket(text) : undefined)
  if (offset !== undefined)
    throw tooDeep({line: text.slice(0, offset).split('\n').length, column: 1})
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + levels <= text.length; ) {
    const next = text.lastIndexOf('\n', start + levels - 1) + 1
    if (next <= start) return true
    start = next
  }
  return false
}

function deepBracket(text: string): number | undefined {
  let depth = 0
  for (const {0: bracket, index} of text.matchAll(/[[\]{}()]/g)) {
    depth = '[{('.includes(bracket) ? depth + 1 : Math.max(0, depth - 1)
    if (depth > levels) return index
  }
}
