import type {Side} from '@tidymark/table/model'
import {
  type Axis,
  lengthOf,
  type Place,
  withInserted,
  withMoved,
  withRemoved
} from '@tidymark/typed-table/grid'
import type {VNode} from 'preact'
import type {Sheet} from '../worker/sheets.ts'
import {Button, Select} from './controls.tsx'
import {blank} from './sample.ts'

interface Props {
  sheet: Sheet
  place: Place
  onEdit(sheet: Sheet, place?: Place): void
  onSort(isDescending: boolean): void
}

const sides: [string, string][] = [
  ['', 'automatic'],
  ...['none', 'left', 'center', 'right'].map((side): [string, string] => [side, side])
]

/** What can be done to the row and the column of the current cell. */
export function SheetTools({sheet, place, onEdit, onSort}: Props): VNode {
  const buttons = (axis: Axis, back: string, forth: string): VNode => {
    const index = place[axis]
    const last = lengthOf(sheet, axis) - 1
    // The header stays where it is.
    const least = Number(axis === 'row')
    const moveTo = (to: number): void =>
      onEdit({...sheet, ...withMoved(sheet, axis, index, to)}, {...place, [axis]: to})
    return (
      <>
        <Button
          label={`Add ${axis}`}
          onClick={() =>
            onEdit(
              {...sheet, ...withInserted(sheet, axis, index + 1, blank)},
              {...place, [axis]: index + 1}
            )
          }
        >
          Add
        </Button>
        <Button
          label={`Remove ${axis}`}
          isOff={index < least || last === 0}
          onClick={() => onEdit({...sheet, ...withRemoved(sheet, axis, index)})}
        >
          Remove
        </Button>
        <Button
          label={`Move ${axis} ${back.toLowerCase()}`}
          isOff={index <= least}
          onClick={() => moveTo(index - 1)}
        >
          {back}
        </Button>
        <Button
          label={`Move ${axis} ${forth.toLowerCase()}`}
          isOff={index < least || index === last}
          onClick={() => moveTo(index + 1)}
        >
          {forth}
        </Button>
      </>
    )
  }
  return (
    <>
      <div class="bar tools">
        <span class="faint">{place.row === 0 ? 'Header' : `Row ${place.row}`}</span>
        {buttons('row', 'Up', 'Down')}
      </div>
      <div class="bar tools">
        <span class="faint">Column {place.column + 1}</span>
        {buttons('column', 'Left', 'Right')}
        <Button onClick={() => onSort(false)}>Sort ascending</Button>
        <Button onClick={() => onSort(true)}>Sort descending</Button>
        <Select
          label="Alignment"
          value={sheet.align[place.column] ?? ''}
          choices={sides}
          onChange={(side) =>
            onEdit({...sheet, align: sheet.align.with(place.column, (side || null) as Side | null)})
          }
        />
      </div>
    </>
  )
}
