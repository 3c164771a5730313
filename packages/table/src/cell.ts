/** Text with a look. The text itself is never markup, unless `markdown` says so. */
export interface DressedCell {
  text: string
  bold?: boolean | undefined
  italic?: boolean | undefined
  code?: boolean | undefined
  /** The target. */
  link?: string | undefined
  markdown?: boolean | undefined
}

/** Most cells are plain, and a string is the cheapest way to say so. */
export type Cell = string | DressedCell

export function textOfCell(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text
}

export function dress(cell: Cell, look: Partial<DressedCell>): DressedCell {
  return typeof cell === 'string' ? {text: cell, ...look} : {...cell, ...look}
}
