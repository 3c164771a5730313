import {useState} from 'preact/hooks'
import type {Origin} from '../worker/document-tables.ts'
import type {Sheet} from '../worker/sheets.ts'
import {loadDraft, saveDraft} from './draft.ts'
import {sampleSheet} from './sample.ts'

export interface Held {
  sheet: Sheet
  /** Where it is in the document, if it came from there. */
  origin?: Origin | undefined
}

export interface SheetHistory extends Held {
  /** Changes in a row with one `group`, as typing in a cell, are undone together. */
  set(held: Held, group?: string): void
  undo: (() => void) | undefined
}

function isHeld({sheet: {rows, align}}: Held): boolean {
  return rows.length > 0 && align.length > 0 && rows.every((row) => row.length === align.length)
}

export function useSheet(): SheetHistory {
  const [steps, setSteps] = useState((): {held: Held; group?: string | undefined}[] => [
    {held: loadDraft('table', isHeld) ?? {sheet: sampleSheet}}
  ])
  const [current, before] = steps
  const undo = (): void => {
    saveDraft('table', () => before?.held)
    setSteps(steps.slice(1))
  }
  return {
    ...(current?.held as Held),
    set(held, group): void {
      saveDraft('table', () => held)
      setSteps((old) => [
        {held, group},
        ...old.slice(group && group === old[0]?.group ? 1 : 0, 200)
      ])
    },
    undo: before && undo
  }
}
