/** What is read: a text, with the value behind it if it is from a workbook. */
export type Cell = string | {text: string; stored?: Stored | undefined}

export function textOfCell(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text
}

/** The value behind what a workbook shows. A date is in milliseconds since 1970. */
export interface Stored {
  value: number
  isDate: boolean
}

export function storedOf(cell: Cell): Stored | undefined {
  return typeof cell === 'string' ? undefined : cell.stored
}

export const valueTypes = ['text', 'number', 'date', 'version'] as const
export type ValueType = (typeof valueTypes)[number]

/** What settles a number or date that can be read in two ways. */
export interface Reading {
  locale?: string | undefined
  /** The format has a decimal point of its own, as JSON has. */
  hasDecimalPoint?: boolean | undefined
  /** The cells were made from a column with decimal commas. */
  hasDecimalComma?: boolean | undefined
  type?: ValueType | undefined
  /** Told of each guess. */
  note?: ((text: string) => void) | undefined
}
