import type {Three} from '../tables/versions.ts'

/** How conflicts are written. */
export interface Markers {
  size: number
  labels: Three<string>
  /** Whether a conflict shows the base too. It is asked only if a table has one. */
  showsBase(): boolean
}

export interface Conflict {
  ours: string
  /** Undefined where it is not shown. */
  base: string | undefined
  theirs: string
}

/** Each of its texts is whole lines. */
export function printConflict(
  {ours, base, theirs}: Conflict,
  markers: Markers,
  eol: string
): string {
  const {size, labels} = markers
  const marker = (sign: string, label?: string): string =>
    sign.repeat(size) + (label ? ` ${label}` : '') + eol
  const ended = (text: string): string => (text && !/[\r\n]$/.test(text) ? text + eol : text)
  return [
    marker('<', labels.ours),
    ended(ours),
    base === undefined ? '' : marker('|', labels.base) + ended(base),
    marker('='),
    ended(theirs),
    marker('>', labels.theirs)
  ].join('')
}

/** A size of markers that nothing in these texts can be taken for. */
export function freeMarkerSize(texts: readonly string[]): number {
  const runs = texts.flatMap((text) => text.match(/^([<|=>])\1{6,}/gm) ?? [])
  return runs.reduce((size, {length}) => Math.max(size, length + 1), 7)
}

/** Git's output as its clean stretches and its conflicts. */
export function splitConflicts(text: string, size: number): (string | Conflict)[] {
  const marker = (sign: string): string => String.raw`^[${sign}]{${size}}(?: .*)?\r?\n`
  const lines = String.raw`([\s\S]*?)`
  const conflict = new RegExp(
    `${marker('<')}${lines}(?:${marker('|')}${lines})?${marker('=')}${lines}${marker('>')}`,
    'gm'
  )
  const pieces: (string | Conflict)[] = []
  let from = 0
  for (const {0: whole, 1: ours = '', 2: base, 3: theirs = '', index} of text.matchAll(conflict)) {
    pieces.push(text.slice(from, index), {ours, base, theirs})
    from = index + whole.length
  }
  return [...pieces, text.slice(from)]
}
