import type {Declared} from './declared-rows.ts'
import type {Label} from './labels.ts'
import type {NumberColumn} from './number-column.ts'
import type {RoleKeys, Rows} from './rows.ts'

/** What is known about a table while its roles are worked out. */
export interface Table {
  rows: Rows
  keys: RoleKeys
  labelAt(line: number): Label
  declared: Declared
  /** The totalled columns, or all if there are none. */
  columns: NumberColumn[]
}
