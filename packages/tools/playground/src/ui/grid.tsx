import {withCommas} from '@tidymark/report'
import {type Cell, textOfCell} from '@tidymark/table/model'
import type {Place} from '@tidymark/typed-table/grid'
import type {VNode} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import type {Sheet} from '../worker/sheets.ts'
import {Button} from './controls.tsx'
import {useDrag} from './use-drag.ts'

interface Props {
  sheet: Sheet
  place: Place
  onPlace(place: Place): void
  onType(place: Place, text: string): void
  onPaste(place: Place, text: string): void
  onMoveRow(from: number, to: number): void
}

/** So many cells are on the page at a time. */
const pageCells = 600

export function Grid({sheet, place, onPlace, onType, onPaste, onMoveRow}: Props): VNode {
  const {rows, align} = sheet
  const size = Math.max(10, Math.min(100, Math.floor(pageCells / align.length)))
  const first = 1 + Math.floor(Math.max(0, place.row - 1) / size) * size
  const last = Math.min(rows.length - 1, first + size - 1)
  const wantsFocus = useRef(false)
  /** The current cell is under edit, and not only chosen. */
  const isEditing = useRef(false)
  const drag = useDrag((from, to) => onMoveRow(Number(from), Number(to)))
  const dragClass = (row: number): string | undefined => {
    if (drag.from === String(row)) return 'dragged'
    if (drag.over === String(row)) return row < Number(drag.from) ? 'before' : 'after'
  }
  const fieldAt = ({row, column}: Place): HTMLTextAreaElement | null =>
    document.querySelector(`#cell-${row}-${column}`)
  const focus = (to: Place): void => {
    fieldAt(to)?.focus()
    fieldAt(to)?.select()
  }
  useLayoutEffect(() => {
    if (wantsFocus.current) focus(place)
    wantsFocus.current = false
  })

  const onKeyDown = (event: KeyboardEvent, from: Place): void => {
    if (event.key === 'F2') isEditing.current = true
    const to = targetOf(event, from, align.length)
    if (!to || rows[to.row]?.[to.column] === undefined) {
      if (to && event.key === 'Enter') event.preventDefault()
      return
    }
    event.preventDefault()
    // A cell on another page is there only after the next render.
    wantsFocus.current = !fieldAt(to)
    focus(to)
    onPlace(to)
  }

  const field = (cell: Cell, row: number, column: number): VNode => {
    const here = {row, column}
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? ''
      if (!/[\t\r\n]/.test(text)) return
      event.preventDefault()
      if (!isEditing.current || text.includes('\t')) {
        onPaste(here, text)
        return
      }
      const area = event.currentTarget as HTMLTextAreaElement
      const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '')
      area.setRangeText(lines, area.selectionStart, area.selectionEnd, 'end')
      onType(here, area.value)
    }
    const isCurrent = row === place.row && column === place.column
    return (
      <textarea
        id={`cell-${row}-${column}`}
        rows={1}
        wrap="off"
        spellcheck={false}
        value={textOfCell(cell)}
        aria-label={`${row === 0 ? 'Header' : `Row ${row}`}, column ${column + 1}`}
        class={isCurrent ? 'current' : undefined}
        tabIndex={isCurrent ? 0 : -1}
        style={{textAlign: align[column] === 'none' ? '' : (align[column] ?? '')}}
        onFocus={() => isCurrent || onPlace(here)}
        onBlur={({currentTarget}) => {
          // The cell stays the active element while the user copies text in another window.
          if (document.activeElement !== currentTarget) isEditing.current = false
        }}
        onDblClick={() => {
          isEditing.current = true
        }}
        onInput={(event) => {
          isEditing.current = true
          onType(here, event.currentTarget.value)
        }}
        onKeyDown={(event) => onKeyDown(event, here)}
        onPaste={paste}
      />
    )
  }

  return (
    <>
      <div class="scroll">
        <table class="grid" aria-label="Cells">
          <thead>
            <tr>
              <td />
              {rows[0]?.map((cell, column) => (
                <th key={column} scope="col">
                  {field(cell, 0, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, last + 1).map((cells, index) => (
              <tr key={first + index} data-drag={first + index} class={dragClass(first + index)}>
                <th
                  scope="row"
                  class="handle"
                  onPointerDown={(event) => drag.start(event, String(first + index))}
                >
                  {first + index}
                </th>
                {cells.map((cell, column) => (
                  <td key={column}>{field(cell, first + index, column)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length - 1 > size && (
        <div class="bar">
          <span class="faint grow">
            Rows {withCommas(first)} to {withCommas(last)} of {withCommas(rows.length - 1)}
          </span>
          <Button isOff={first === 1} onClick={() => onPlace({...place, row: first - size})}>
            Previous rows
          </Button>
          <Button
            isOff={last === rows.length - 1}
            onClick={() => onPlace({...place, row: last + 1})}
          >
            Next rows
          </Button>
        </div>
      )}
      <p class="hint">
        Tab, Enter and arrows move. F2 edits. Shift+Enter breaks a line. Escape, then Tab, leaves.
        Drag a row by its number.
      </p>
    </>
  )
}

let isLeaving = false

/** The cell that a key leads to. An arrow key moves the caret for as long as it can. */
function targetOf(event: KeyboardEvent, {row, column}: Place, width: number): Place | undefined {
  const field = event.currentTarget as HTMLTextAreaElement
  const {value, selectionStart: start, selectionEnd: end} = field
  const {key, shiftKey} = event
  const wasLeaving = isLeaving
  if (key !== 'Shift') isLeaving = key === 'Escape'
  if (key === 'F2') field.setSelectionRange(value.length, value.length)
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return
  if (key === 'Tab') {
    const index = row * width + column + (shiftKey ? -1 : 1)
    return wasLeaving ? undefined : {row: Math.floor(index / width), column: index % width}
  }
  if (shiftKey) return
  const isWhole = end - start === value.length
  if (key === 'ArrowLeft' && (isWhole || end === 0)) return {row, column: column - 1}
  if (key === 'ArrowRight' && (isWhole || start === value.length)) return {row, column: column + 1}
  if (key === 'ArrowUp' && !value.slice(0, start).includes('\n')) return {row: row - 1, column}
  if (key === 'Enter' || (key === 'ArrowDown' && !value.slice(end).includes('\n')))
    return {row: row + 1, column}
}
