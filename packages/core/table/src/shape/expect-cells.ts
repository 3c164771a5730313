// `expect` says what the cells of a column have to hold.
import {didYouMean, OptionError} from '@tidymark/options'
import {quote} from '@tidymark/report'
import {findDate, findVersion, isNumber, type Reading, sortKeys, valueTypes} from '@tidymark/values'
import type {Names} from './column-options.ts'

/** A cell that is not as expected. */
export interface Unmet {
  line: number
  column: number
  reason: string
}

interface Cells {
  height: number
  /** The text that a reader sees. */
  textAt(line: number, column: number): string
  readingOf(column: number): Reading
  /** A row of totals is not held to anything. */
  isTotal(line: number): boolean
}

/** Takes a column's texts, and gives what was expected in place of one of them, if that fails. */
type Check = (texts: readonly string[], reading: Reading) => (line: number) => string | undefined

const words = ['unique', 'filled', ...valueTypes]

/** It throws an `OptionError` on a bad item. The result is in the order of the rows. */
export function findUnmet(items: readonly string[], names: Names, cells: Cells): Unmet[] {
  const unmet: Unmet[] = []
  for (const item of items.filter(Boolean)) {
    const [name, word = ''] = names.split(item)
    const column = names.find(name, 'expect')
    const texts = Array.from({length: cells.height}, (_, line) => cells.textAt(line, column).trim())
    const expected = checkFor(word, item)(texts, {...cells.readingOf(column), note: undefined})
    for (let line = 0; line < texts.length; line++) {
      const text = texts[line] as string
      const wanted = (text || word === 'filled') && expected(line)
      if (wanted && !cells.isTotal(line))
        unmet.push({
          line,
          column,
          reason: `Unexpected ${text ? quote(text) : 'empty cell'} in \`${name}\`, expected ${wanted}.`
        })
    }
  }
  return unmet.sort((a, b) => a.line - b.line || a.column - b.column)
}

function checkFor(word: string, item: string): Check {
  const [, not, list] = /^(not\s+)?in\s+(.+)$/s.exec(word) ?? []
  if (list) {
    const choices = list.split('|').map((choice) => choice.trim())
    const allowed = new Set(choices.map((choice) => choice.toLowerCase()))
    const wanted = `${not ? 'none' : 'one'} of ${choices.join(', ')}`
    return each((text) => allowed.has(text.toLowerCase()) === !not, wanted)
  }
  if (word === 'filled') return each((text) => text !== '', 'a value')
  if (word === 'text') return each(() => true, 'text')
  if (word === 'date') return each((text) => findDate(text)?.length === text.length, 'a date')
  if (word === 'version')
    return each(
      (text) => findVersion(text)?.length === text.length || /^\d+$/.test(text),
      'a version'
    )
  if (word === 'number') return numbers
  if (word === 'unique') return unique
  throw new OptionError(
    `Unexpected \`${item}\` in \`expect\`, expected a column, a colon and one of ${words.join(', ')} or \`in a|b\`.${didYouMean(word, words)}`
  )
}

function each(passes: (text: string) => boolean, wanted: string): Check {
  return (texts) => (line) => (passes(texts[line] as string) ? undefined : wanted)
}

/** Whether `5 kg` is a number depends on the rest of its column. */
const numbers: Check = (texts, reading) => {
  let keys: ReturnType<typeof sortKeys> | undefined
  return (line) => {
    if (isNumber(texts[line] as string)) return
    keys ??= sortKeys(texts, {...reading, type: 'number'})
    return keys[line]?.kind === 'number' ? undefined : 'a number'
  }
}

const unique: Check = (texts) => {
  const firsts = new Map<string, number>()
  return (line) => {
    const key = (texts[line] as string).toLowerCase()
    const first = firsts.get(key)
    if (first !== undefined) return `each value once, but row ${first + 1} has it too`
    firsts.set(key, line)
  }
}
