/** Why a table has a conflict. Each completes "Conflict in the table on line 3: ". */
export const reasons = {
  cell: 'both sides changed one cell',
  goneRow: 'one side changed a row, or its neighbours, that the other deleted or rewrote',
  goneColumn:
    'one side typed into a column that the other deleted or replaced. That text stands at the end of its row',
  goneInBoth: 'a row is gone on both sides, and one of them may have rewritten it',
  unclearRow: 'one side changed a row that the other may have renamed, moved or replaced',
  unclearColumn: 'one side typed into a column that the other may have renamed or replaced',
  place: 'one side moved rows, so the place of a row of the other side is unclear',
  copy: 'one side added a row next to a row that the other has copied',
  twins: 'both sides added the same cells, which may be one row or two',
  name: 'both sides added a row with the same name',
  numbers: 'the rows would no longer be numbered in order',
  order: 'the new rows would stand out of order',
  slot: 'one side gave a row the date of another, and what the other typed may belong to the date',
  group: 'a row would come to stand under another group label or parent',
  total: 'both sides changed what the total is made of',
  strayPipe: 'a row has a stray pipe, so its cells cannot be merged',
  rowOrder: 'both sides reordered the rows',
  columns: 'both sides changed the columns',
  alignment: 'both sides changed the alignment of one column',
  table: 'one side changed this table, and the other may have copied, moved or replaced it'
}
