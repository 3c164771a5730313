import type {Input} from '@tidymark/options'
import type {ColumnStyle, StyledCell} from '../model/index.ts'
import type {Readers, readDeclarations} from '../read/index.ts'
import type {outputDeclarations} from '../render/index.ts'
import type {shapeDeclarations} from '../shape/index.ts'
import type {Table} from './table.ts'

export type TableCell = StyledCell

/** A value, or `{text, bold, link, …}`. */
export type CellInput =
  | string
  | number
  | bigint
  | boolean
  | Date
  | null
  | undefined
  | (Omit<TableCell, 'text'> & {text: string | number | bigint | boolean})

export type Renderer = (table: Table) => string

export type Key<Row> = Row extends readonly unknown[]
  ? string
  : Row extends object
    ? `${Extract<keyof Row, string | number>}`
    : string
type Name<Row> = Key<Row> | `${Key<Row>}.${string}` | `#${number}`
/** An array of items, or one text with commas, of which the first item is checked. */
type List<Item extends string> = readonly Item[] | Item | `${Item},${string}`
type WithSuffix<Name extends string> = Name | `${Name}:${string}`
type Value<Row, K> = K extends keyof Row ? Row[K] : unknown

export interface ColumnOptions<Row = Record<string, unknown>, K = string>
  extends Omit<ColumnStyle, 'type'> {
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

/** The options of the column `K`. One that the rows lack gets its cells from `toCellText`. */
type ColumnOf<Row, K> =
  K extends Name<Row>
    ? ColumnOptions<Row, K> & {key: K}
    : K extends string
      ? ColumnOptions<Row, K> & {key: K; toCellText: unknown}
      : ColumnOptions<Row> & {key?: undefined}

type ItemsOf<List> = List extends readonly (infer Item)[] ? Item : List

/** The name that an item of `columns` brings. Where the compiler cannot see them, any name may be right. */
type NameFrom<Item> = Item extends string
  ? string extends Item
    ? string
    : Item extends `${string},${string}:${string}`
      ? string
      : Item extends `${string}:${infer Title}`
        ? Title extends `${infer First},${string}`
          ? First
          : Title
        : never
  :
      | (Item extends {name: infer Title extends string} ? Title : never)
      | (Item extends {key: infer K extends string; toCellText: unknown} ? K : never)

/** The names that the options of one call add to those of the rows. */
type AddedNames<Given> =
  // The compiler first checks a call without its callbacks, and has not inferred `Given` then.
  | (unknown extends Given ? string : never)
  | (Given extends {columns: infer Columns}
      ? NameFrom<
          Columns extends string | readonly unknown[] ? ItemsOf<Columns> : Columns[keyof Columns]
        >
      : never)
  | (Given extends {optional: infer Keys}
      ? Keys extends `${string},${string}`
        ? string
        : Extract<ItemsOf<Keys>, string>
      : never)
  | (Given extends {pivot: string} | {compute: unknown} | {template: unknown} ? string : never)

interface NamedOptions<Row, Known extends string> {
  exclude?: List<Known>
  sort?: List<Known | `-${Known}`> | ((a: Row, b: Row) => number)
  total?: List<WithSuffix<Known>>
  group?: List<Known>
  json?: List<Known>
  types?: List<WithSuffix<Known>>
  link?: List<Known | `${Known}:${Known}` | `${Known}:${string}{${string}}${string}`>
  bold?: boolean | List<Known>
  italic?: boolean | List<Known>
  code?: boolean | List<Known>
  markdown?: boolean | List<Known>
}

export type OutputOptions = Input<typeof outputDeclarations> & {
  /** For CSV: what divides the values. */
  delimiter?: string | undefined
}

interface ColumnsOption<Row, Keys extends readonly unknown[], Known extends string> {
  /** A list chooses and orders columns. An object only sets options for some. */
  columns?:
    | {
        readonly [Index in keyof Keys]: Index extends number | `${number}`
          ? NoInfer<WithSuffix<Known>> | (NoInfer<ColumnOf<Row, Keys[Index]>> & {key?: Keys[Index]})
          : never
      }
    | NoInfer<WithSuffix<Known> | `${WithSuffix<Known>},${string}`>
    | NoInfer<{[K in Key<Row>]?: ColumnOptions<Row, K>}>
}

/** The `key` of each item of `columns`, where the compiler has not inferred them. */
export type UsualKeys<Row> = readonly (Name<Row> | undefined)[]

/**
 * The options of one call. `Given` is inferred as what was typed, so that `sort` may name a title
 * that `columns` gives. The last line only serves that: it always comes to `never`.
 */
export type CallOptions<Row, Keys extends readonly unknown[], Given> =
  | Options<Row, Keys, Name<Row> | NoInfer<AddedNames<Given>>>
  | ([Given] extends [symbol] ? Given : never)

export type TableOptions<Row = Record<string, unknown>> = Options<Row, UsualKeys<Row>, Name<Row>>

type Options<Row, Keys extends readonly unknown[], Known extends string> = OutputOptions &
  Omit<Input<typeof shapeDeclarations>, keyof NamedOptions<Row, string> | 'columns'> &
  ColumnsOption<NoInfer<Row>, Keys, Known> &
  NoInfer<NamedOptions<Row, Known>> &
  Pick<ColumnOptions<NoInfer<Row>>, 'toCellText' | 'toHeaderTitle'> & {
    /** Whether the first of rows that are arrays names the columns. */
    header?: boolean | undefined
    /** What to do about a key that the first row does not have. */
    unknownKeys?: 'add' | 'ignore' | 'throw' | undefined
    /** More outputs, for `table.render(name)`. */
    renderers?: Readonly<Record<string, Renderer>> | undefined
  }

export type ReadOptions = TableOptions &
  Input<typeof readDeclarations> & {
    readers?: Readers | undefined
  }
