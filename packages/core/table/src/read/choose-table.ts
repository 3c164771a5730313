import {DataError} from '@tidymark/report'

/** The table that `index` names, from 1. `none` completes "Unexpected …" for a text without any. */
export function chooseTable<Table>(
  tables: readonly Table[],
  index: number | undefined,
  none: string
): {table: Table; notes: string[]} {
  const table = tables[(index ?? 1) - 1]
  if (!table) {
    throw new DataError(
      tables.length > 0
        ? `Unexpected \`index=${index}\`, expected 1 to ${tables.length}, the number of tables.`
        : `Unexpected ${none}.`
    )
  }
  const note = `This is the first of ${tables.length} tables. For another, set \`index\`.`
  return {table, notes: tables.length > 1 && !index ? [note] : []}
}
