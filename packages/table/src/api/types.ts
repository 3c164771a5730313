import type {Input} from '@tidymark/options'
import type {ColumnStyle, StyledCell} from '../model/index.ts'
import type {Readers, readDeclarations} from '../read/index.ts'
import type {outputDeclarations} from '../render/index.ts'
import type {shapeDeclarations} from '../shape/index.ts'
import type {Table} from './table.ts'

export type TableCell = StyledCell

/** A value, or `{text, bold, link, …}`. */
export type CellInput = string | number | bigint | boolean | Date | null | undefined | TableCell

export type Renderer = (table: Table) => string

export type Key<Row> = Row extends readonly unknown[]
  ? string
  : Row extends object
    ? `${Extract<keyof Row, string | number>}`
    : string
type Name<Row> = Key<Row> | `${Key<Row>}.${string}` | `#${number}`
/** An array of items, or one text with commas, of which the first item is checked. */
type List<Item extends string> = readonly Item[] | Item | `${Item},${string}`
type WithSuffix<Row> = Name<Row> | `${Name<Row>}:${string}`
type Value<Row, K> = K extends keyof Row ? Row[K] : unknown

export interface ColumnOptions<Row = Record<string, unknown>, K = string> extends ColumnStyle {
  /** The title. */
  name?: string | undefined
  toCellText?: ((cell: {key: string; value: Value<Row, K>; row: Row}) => CellInput) | undefined
  toHeaderTitle?: ((header: {key: string; title: string}) => CellInput) | undefined
  total?:
    | 'sum'
    | 'avg'
    | 'min'
    | 'max'
    | 'count'
    | ((values: Value<Row, K>[]) => CellInput)
    | undefined
}

type KeyedColumn<Row, K = Name<Row>> = K extends string ? ColumnOptions<Row, K> & {key: K} : never

interface NamedOptions<Row> {
  /** A list chooses and orders columns. An object only sets options for some. */
  columns?:
    | readonly (WithSuffix<Row> | KeyedColumn<Row> | (ColumnOptions<Row> & {key?: undefined}))[]
    | List<WithSuffix<Row>>
    | {[K in Key<Row>]?: ColumnOptions<Row, K>}
  exclude?: List<Name<Row>>
  sort?: List<Name<Row> | `-${Name<Row>}`> | ((a: Row, b: Row) => number)
  total?: List<WithSuffix<Row>>
  link?: List<Name<Row> | `${Name<Row>}:${Name<Row>}`>
  bold?: boolean | List<Name<Row>>
  italic?: boolean | List<Name<Row>>
  code?: boolean | List<Name<Row>>
  markdown?: boolean | List<Name<Row>>
}

export type OutputOptions = Input<typeof outputDeclarations> & {
  /** For CSV: what divides the values. */
  delimiter?: string | undefined
}

export type TableOptions<Row = Record<string, unknown>> = OutputOptions &
  Omit<Input<typeof shapeDeclarations>, keyof NamedOptions<Row>> &
  NamedOptions<Row> &
  Pick<ColumnOptions<Row>, 'toCellText' | 'toHeaderTitle'> & {
    /** Whether the first of rows that are arrays names the columns. */
    header?: boolean | undefined
    /** What to do about a key that the first row does not have. */
    unknownKeys?: 'add' | 'ignore' | 'throw' | undefined
    /** More outputs, for `table.render(name)`. */
    renderers?: Readonly<Record<string, Renderer>> | undefined
  }

export type ReadOptions = TableOptions &
  Input<typeof readDeclarations> & {
    /** Which table of a Markdown text, from 1. */
    index?: number | undefined
    readers?: Readers | undefined
  }
