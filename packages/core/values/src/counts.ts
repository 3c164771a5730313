// Cells that count rows, such as `3.` and `Step 3`.
import {dayLength, findDate} from './dates.ts'
import {withLatinDigits} from './digits.ts'

export interface Count {
  /** What stands before the number. */
  word: string
  parts: number[]
}

/** `3`, `3.`, `#3`, `1.2` or `Step 3`. `2031-03-01` counts days. */
export function readCount(typed: string): Count | undefined {
  const text = withLatinDigits(typed)
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? findDate(text)?.monthFirst : undefined
  if (day !== undefined) return {word: '', parts: [day / dayLength]}
  const [, word = '', digits] = /^(\p{L}+ |[#(])?(\d+(?:\.\d+)*)[.):]?$/u.exec(text) ?? []
  return digits === undefined ? undefined : {word, parts: digits.split('.').map(Number)}
}
