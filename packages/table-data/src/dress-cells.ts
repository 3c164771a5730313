import {OptionError} from '@tidymark/options'
import {type Cell, dress, type Overflow, textOfCell, truncate, wrap} from '@tidymark/table'
import {flagged, type Names, numbered} from './column-options.ts'
import type {ShapeSettings} from './options.ts'

/** http, https, mailto or relative. Browsers skip spaces and controls, also inside `java\tscript:`. */
export function isSafeLink(target: string): boolean {
  const scheme = /^([^/?#]*?):/.exec(target.replace(/[\p{Cc} ]/gu, ''))?.[1]
  return scheme === undefined || /^(https?|mailto)$/i.test(scheme)
}

export interface Dresser {
  header(title: string, index: number): Cell
  /** `linkAt` gives the text of the other cells in the row. */
  body(cell: Cell, index: number, textAt: (index: number) => string): Cell
}

/** Turns values into what the reader sees. Columns are known by their index in the data. */
export function createDresser(
  settings: ShapeSettings,
  names: Names,
  warn: (text: string) => void
): Dresser {
  const {booleans, empty, overflow, headerOverflow = overflow} = settings
  if (booleans && booleans.length !== 2) {
    throw new OptionError(
      'Unexpected `booleans`, expected two texts, such as `booleans="yes, no"`.'
    )
  }
  const maxWidth = numbered(settings.maxWidth, names, 'maxWidth', 1)
  const flags = (['bold', 'italic', 'code', 'markdown'] as const).map(
    (key) => [key, flagged(settings[key], names, key)] as const
  )
  const looks = names.all.map((_, index) => {
    const own = flags.filter(([, has]) => has(index))
    return own.length > 0 ? Object.fromEntries(own.map(([key]) => [key, true])) : undefined
  })
  const links = new Map(
    settings.link?.map((item) => {
      const [name, target = name] = names.split(item)
      return [names.find(name, 'link'), names.find(target, 'link')]
    })
  )

  return {
    header: (title, index) => fit(title, maxWidth(index), headerOverflow, settings),
    body(cell, index, textAt) {
      const typed = textOfCell(cell)
      const targetColumn = links.get(index)
      const target = targetColumn === undefined ? '' : textAt(targetColumn).trim()
      const link = target && isSafeLink(target) ? target : undefined
      if (target && !link)
        warn(
          `Unexpected link target "${target.slice(0, 60)}", expected http, https, mailto or a relative one. The cell stays text.`
        )
      const truth =
        booleans && /^(true|false)$/i.test(typed) ? booleans[Number(/^f/i.test(typed))] : undefined
      const value = truth ?? (typed || link || '')
      if (!value) return typeof cell === 'string' ? empty : dress(cell, {text: empty})
      const look = looks[index]
      // A cut could land inside markup.
      const text = fit(value, look?.markdown ? undefined : maxWidth(index), overflow, settings)
      return look || link || typeof cell !== 'string'
        ? dress(cell, {...look, ...(link && {link}), text})
        : text
    }
  }
}

function fit(
  text: string,
  width: number | undefined,
  overflow: Overflow,
  {lineBreaks, ellipsis}: ShapeSettings
): string {
  if (width === undefined && lineBreaks === 'preserve') return text
  let lines = text.split(/\r\n?|\n/)
  if (lines.length > 1 && lineBreaks === 'strip')
    lines = [
      lines
        .map((line) => line.trim())
        .filter(Boolean)
        .join(' ')
    ]
  if (lines.length > 1 && lineBreaks === 'truncate') lines = [lines[0] + ellipsis]
  if (width === undefined) return lines.join('\n')
  return lines
    .flatMap((line) =>
      overflow === 'wrap' ? wrap(line, width) : truncate(line, width, overflow, ellipsis)
    )
    .join('\n')
}
