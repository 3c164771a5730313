import {type Place, withCells, withMoved} from '@tidymark/typed-table/grid'
import type {VNode} from 'preact'
import {useRef, useState} from 'preact/hooks'
import type {Reshaped, Sheet} from '../worker/sheets.ts'
import {Button, Check, Notices, problemOf, type Status} from './controls.tsx'
import {Grid} from './grid.tsx'
import {ImportPane} from './import-pane.tsx'
import {OutputPane} from './output-pane.tsx'
import {blank, emptySheet} from './sample.ts'
import {SheetTools} from './sheet-tools.tsx'
import type {Ask} from './start-worker.ts'
import type {SheetHistory} from './use-sheet.ts'
import {useUndoKeys} from './use-undo-keys.ts'

interface Props {
  ask: Ask
  history: SheetHistory
  onPutBack(): Promise<void>
}

export function TableView({ask, history, onPutBack}: Props): VNode {
  const {sheet, origin} = history
  const [wanted, setPlace] = useState<Place>({row: 1, column: 0})
  const place = {
    row: Math.min(wanted.row, sheet.rows.length - 1),
    column: Math.min(wanted.column, sheet.align.length - 1)
  }
  const [notices, setNotices] = useState<Status[]>([])
  const latest = useRef(sheet)
  latest.current = sheet
  useUndoKeys(true, history)

  const edit = (next: Sheet, to = place, group?: string): void => {
    latest.current = next
    history.set({sheet: next, origin}, group)
    setPlace(to)
    setNotices([])
  }
  const attempt = (task: () => Promise<void>): Promise<void> =>
    task().catch((cause) => setNotices(problemOf(cause)))
  const reshape = (task: Promise<Sheet | Reshaped>): Promise<void> =>
    attempt(async () => {
      const result = await task
      const {sheet: next, note}: Reshaped = 'sheet' in result ? result : {sheet: result}
      if (latest.current !== sheet)
        throw new Error('The table changed meanwhile, so that was not done. Try again.')
      edit(next)
      if (note) setNotices([{text: note}])
    })
  const start = (fresh: Sheet, row: number): void => {
    history.set({sheet: fresh})
    setPlace({row, column: 0})
    setNotices([])
  }

  return (
    <div class="view table">
      <section class="pane sheet" aria-label="Grid">
        <div class="bar">
          <h2 class="grow">Grid</h2>
          <Check
            label="Markdown in cells"
            checked={sheet.isMarkdown}
            onChange={(isMarkdown) => edit({...sheet, isMarkdown})}
          />
          <Button onClick={() => start(emptySheet, 0)}>Empty</Button>
          <Button onClick={() => reshape(ask('transposeSheet', sheet))}>Transpose</Button>
          <Button isOff={!history.undo} onClick={() => history.undo?.()}>
            Undo
          </Button>
          <Button isOff={!history.redo} onClick={() => history.redo?.()}>
            Redo
          </Button>
          {origin && (
            <Button isMain onClick={() => attempt(onPutBack)}>
              Put back in document
            </Button>
          )}
        </div>
        <SheetTools
          sheet={sheet}
          place={place}
          onEdit={edit}
          onSort={(isDescending) => reshape(ask('sortSheet', sheet, place.column, isDescending))}
        />
        <Notices notices={notices} />
        <Grid
          sheet={sheet}
          place={place}
          onPlace={setPlace}
          onPaste={(at, pasted) => reshape(ask('pasteCells', sheet, at, pasted))}
          onType={(at, typed) =>
            edit(
              {...latest.current, ...withCells(latest.current, at, [[typed]], blank)},
              at,
              `${at.row} ${at.column}`
            )
          }
          onMoveRow={(from, row) =>
            edit({...sheet, ...withMoved(sheet, 'row', from, row)}, {...place, row})
          }
        />
      </section>
      <OutputPane ask={ask} sheet={sheet} />
      <ImportPane ask={ask} sheet={sheet} onSheet={(imported) => start(imported, 1)} />
    </div>
  )
}
