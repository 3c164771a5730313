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
  /** Tell all steps what the document holds now. */
  updateOrigin(origin: Origin): void
  undo: (() => void) | undefined
  redo: (() => void) | undefined
}

interface Steps {
  /** The oldest first. */
  all: Held[]
  at: number
  group?: string | undefined
}

const mostSteps = 200

function isHeld({sheet: {rows, align}}: Held): boolean {
  return rows.length > 0 && align.length > 0 && rows.every((row) => row.length === align.length)
}

export function useSheet(): SheetHistory {
  const [steps, setSteps] = useState((): Steps => {
    const {sheet = sampleSheet, origin} = loadDraft('table', isHeld) ?? {}
    return {all: [{sheet, origin: origin?.versions && origin}], at: 0}
  })
  const change = (next: (old: Steps) => Steps): void =>
    setSteps((old) => {
      const fresh = next(old)
      saveDraft('table', () => fresh.all[fresh.at])
      return fresh
    })
  const stepper = (step: number): (() => void) | undefined =>
    steps.all[steps.at + step] &&
    (() => change(({all, at}) => ({all, at: all[at + step] ? at + step : at})))
  return {
    ...(steps.all[steps.at] as Held),
    set: (held, group) =>
      change((old) => {
        const kept = old.all
          .slice(0, group && group === old.group ? old.at : old.at + 1)
          .slice(-mostSteps)
        return {all: [...kept, held], at: kept.length, group}
      }),
    updateOrigin: (origin) =>
      change(({all, at}) => ({
        all: all.map((held) => (held.origin?.id === origin.id ? {...held, origin} : held)),
        at
      })),
    undo: stepper(-1),
    redo: stepper(1)
  }
}
