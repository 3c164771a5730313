// Text with looks, as HTML and workbooks have it, and the cell that shows it.
import {type Cell, isSafeLink} from '../model/cell.ts'
import {printLine, unescapePipes} from '../render/print-line.ts'

export interface Look {
  bold?: boolean | undefined
  italic?: boolean | undefined
  code?: boolean | undefined
  struck?: boolean | undefined
  link?: string | undefined
  /** Raised or lowered. A `note` is raised, and known to be the mark of a footnote. */
  shift?: 'up' | 'down' | 'note' | undefined
}

/** A stretch of text with one look. `\n` is a line break. */
export interface Run extends Look {
  text: string
}

const looks = ['bold', 'italic', 'code', 'struck', 'link', 'shift'] as const

/** Joined as they are, 10 and a raised 6 would be 106, and a struck 40 and its new 35 would be 4035. */
export function toCell(typed: readonly Run[], note: (text: string) => void): Cell {
  const runs = joinAlike(typed).map((run) => (run.shift ? {...run, text: shifted(run)} : run))
  const kept = runs.filter(({struck}) => !struck)
  const isAllStruck = !textOf(kept)
  const text = textOf(isAllStruck ? runs : runs.map((run) => (run.struck ? {text: ' '} : run)))
  if (!text) return ''
  if (runs.some(({struck, text}) => struck && text.trim()))
    note(isAllStruck ? allStruck : partlyStruck)
  // A link into the page or the workbook leads nowhere from here.
  const shown = runs.map((run) => (run.link?.startsWith('#') ? {...run, link: undefined} : run))
  const hasLook = shown.some(
    (run) => run.text.trim() && (run.bold || run.italic || run.code || run.struck || run.link)
  )
  if (!hasLook) return text
  const links = shown.flatMap(({link, text}) => (link && text.trim() ? link : []))
  return {
    text,
    markup: unescapePipes(toMarkup(joinAlike(shown.map((run) => ({...run, shift: undefined}))))),
    links
  }
}

const partlyStruck =
  'Struck-out text beside other text is left out. With `markdown` it is shown, but not counted.'
const allStruck =
  'Some cells are struck out. They are counted like the others, and only `markdown` shows the stroke.'

function joinAlike(runs: readonly Run[]): Run[] {
  const joined: Run[] = []
  for (const run of runs.filter(({text}) => text)) {
    const last = joined.at(-1)
    if (last && looks.every((key) => (last[key] || false) === (run[key] || false)))
      last.text += run.text
    else joined.push({...run})
  }
  return joined
}

function tidy(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .trim()
}

const textOf = (runs: readonly Run[]): string => tidy(runs.map(({text}) => text).join(''))

const plain = '0123456789+-−=()ni'
const scripts = {up: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ', down: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙᵢ'}

export function shifted({text, shift}: Pick<Run, 'text' | 'shift'>): string {
  const [, before = '', word = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(text) ?? []
  // These read right on the line too.
  if (/^(|\[.*\]|[*†‡§®™©°]+|st|nd|rd|th|er|e|ème|[oa]s?\b(?<=s))$/u.test(word)) return text
  if (shift === 'note') return `${before}[${word}]${after}`
  const script = scripts[shift as 'up' | 'down']
  const letters = Array.from(word, (letter) => script[plain.indexOf(letter)])
  const mark = shift === 'up' ? '^' : '_'
  const spelled = letters.every(Boolean)
    ? letters.join('')
    : word.length > 1
      ? `${mark}(${word})`
      : mark + word
  return before + spelled + after
}

/** Inline Markdown in which all text stays text. */
function toMarkup(runs: readonly Run[]): string {
  const printed = runs.map((run, index) => {
    const [previous, next] = [runs[index - 1], runs[index + 1]]
    const link = run.link && isSafeLink(run.link) ? run.link : undefined
    return run.text.replace(/\S(?:[^\n]*\S)?/g, (line, at: number) => {
      const before = run.text[at - 1] ?? previous?.text.at(-1) ?? ' '
      const after = run.text[at + line.length] ?? next?.text[0] ?? ' '
      const content = printLine(line, {text: line, code: run.code, link}, false)
      // In `a**(b)**c` the stars would show, and so they would in `**a***b*`.
      const opens = /[\p{L}\p{N}]/u.test(content[0] as string) || /[^\p{L}\p{N}]/u.test(before)
      const closes = /[\p{L}\p{N}]/u.test(content.at(-1) as string) || /[^\p{L}\p{N}]/u.test(after)
      const touchesMarks = at === 0 && /\S/.test(before) && (previous?.bold || previous?.italic)
      const stars = touchesMarks ? 0 : (run.bold ? 2 : 0) + (run.italic ? 1 : 0)
      const marks = opens && closes ? '*'.repeat(stars) : ''
      return run.struck ? ` ~~${marks}${content}${marks}~~ ` : marks + content + marks
    })
  })
  // A `!` before a link would make an image of it.
  return tidy(
    printed.reduce((all, part) => (part[0] === '[' ? all.replace(/!$/, '\\!') : all) + part, '')
  )
}
