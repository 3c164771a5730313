import {showControls} from './ansi.ts'
import {type Border, borders} from './borders.ts'
import type {OutputSettings} from './options.ts'

/** The lines of a text table: what the `border` and line options amount to. */
export interface Frame {
  /** None for plain columns. */
  border: Border | undefined
  padding: number
  /** What stands before each column, and after the last. */
  edges: string[]
  /** Whether there is a line above this row. The row count stands for the bottom. */
  hasRule(row: number): boolean
}

/** `body` is the index of the first row under the title and the header. */
export function frameOf(
  settings: OutputSettings,
  columns: number,
  rows: number,
  body: number
): Frame {
  const {border: style, horizontalLines, verticalLines} = settings
  const isPlain = style === 'none' || style === 'rule'
  const border = isPlain
    ? undefined
    : typeof style === 'string'
      ? borders[style]
      : {...borders.single, ...style}
  const edges = Array.from({length: columns + 1}, (_, index) => {
    const isOuter = index === 0 || index === columns
    if (!border) return isOuter ? '' : showControls(settings.separator.replace(/[\r\n]/g, ''))
    const isDrawn =
      typeof verticalLines === 'function'
        ? verticalLines(index, columns)
        : verticalLines === 'all' || verticalLines === (isOuter ? 'outer' : 'inner')
    return isDrawn ? border.vertical : ''
  })
  const hasRule = (row: number): boolean => {
    if (typeof horizontalLines === 'function') return style !== 'none' && horizontalLines(row, rows)
    if (style === 'none' || horizontalLines === 'none') return false
    if (style === 'rule')
      return row > 0 && (row === body || (horizontalLines === 'all' && row < rows))
    return (
      horizontalLines === 'all' ||
      row === 0 ||
      row === rows ||
      (horizontalLines === 'header' && row <= body)
    )
  }
  return {border, padding: settings.padding ?? (border ? 1 : 0), edges, hasRule}
}
