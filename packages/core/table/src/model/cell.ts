import type {Stored, ValueType} from '@tidymark/values'

export const colors = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
  'gray'
] as const

/** Text with a look. The text itself is never markup, unless `markdown` says so. */
export interface StyledCell {
  text: string
  bold?: boolean | undefined
  italic?: boolean | undefined
  code?: boolean | undefined
  /** The target. */
  link?: string | undefined
  /** For text and HTML. */
  color?: (typeof colors)[number] | undefined
  /** For text and HTML. The cells that it covers are not shown. */
  colSpan?: number | undefined
  rowSpan?: number | undefined
  markdown?: boolean | undefined
}

export interface FullCell extends StyledCell {
  /** It was a number, boolean or null, which JSON output restores. */
  isLiteral?: boolean | undefined
  /** How a Markdown table spelled this text. */
  typed?: string | undefined
  /** The text with its links, code and emphasis, as inline Markdown. It is shown where `markdown` is set. */
  markup?: string | undefined
  /** The targets of the links in `markup`, also the unsafe ones that it leaves out. */
  links?: readonly string[] | undefined
  /** The HTML tags and the site's tags in `markup` that a template has typed, and not the data. */
  ownTags?: readonly string[] | undefined
  /** `markup` was typed in a document, where `[a]` was no link. */
  isFromDocument?: boolean | undefined
  /** The text is the path of a file, so its `#` and `%` are a part of its name. */
  isPath?: boolean | undefined
  /** It joins the different values of a group, so it is no address. */
  isList?: boolean | undefined
  stored?: Stored | undefined
  /** The same object in all the rows that a merged cell covers. */
  span?: object | undefined
  /** A workbook's formula works it out from other cells of its column. */
  isTotal?: boolean | undefined
}

/** Most cells are plain, and a string is the cheapest way to say so. */
export type Cell = string | FullCell

export type Side = 'left' | 'right' | 'center' | 'justify' | 'none'
export type Overflow = 'wrap' | 'truncateEnd' | 'truncateStart'

export interface ColumnStyle {
  /** What `types` says that it holds. */
  type?: ValueType | undefined
  align?: Side | undefined
  verticalAlign?: 'top' | 'middle' | 'bottom' | undefined
  width?: number | undefined
  minWidth?: number | undefined
  maxWidth?: number | undefined
  overflow?: Overflow | undefined
  headerOverflow?: Overflow | undefined
}

/** What every renderer takes. All rows are as long as the header. */
export interface Grid {
  header: Cell[]
  rows: Cell[][]
  columns: ColumnStyle[]
  caption?: string | undefined
  /** The first cell of each row is a heading. */
  rowHeader?: boolean | undefined
  /** The values come from a program, not a file, so their ANSI colours are meant. */
  hasTrustedAnsi?: boolean | undefined
}

export function withStyle(cell: Cell, look: Partial<FullCell>): FullCell {
  if (typeof cell === 'string') return {text: cell, ...look}
  const styled = {...cell, ...look, typed: undefined}
  // Its markup spells the old text, and the new one is plain.
  return styled.text === cell.text || !cell.markup
    ? styled
    : {...styled, markup: undefined, markdown: undefined}
}

export function withText(cell: Cell, text: string): Cell {
  return typeof cell === 'string' ? text : cell.text === text ? cell : withStyle(cell, {text})
}

/** http, https, mailto or relative. Browsers skip spaces and controls, also inside `java\tscript:`. */
export function isSafeLink(target: string): boolean {
  const scheme = /^([^/?#]*?):/.exec(target.replace(/[\p{Cc} ]/gu, ''))?.[1]
  return scheme === undefined || /^(https?|mailto)$/i.test(scheme)
}

/** The side that Markdown and HTML can express. */
export function alignOf({align}: ColumnStyle): 'left' | 'right' | 'center' | null {
  return align === 'left' || align === 'right' || align === 'center' ? align : null
}
