// Keeps track of the table that is in the grid, through typing, moves and undo.
import {invertedEffects} from '@codemirror/commands'
import {type EditorState, MapMode, StateEffect, StateField} from '@codemirror/state'
import type {Mark} from '../worker/engine.ts'

/** Its line is one of the text after the transaction. */
export const setMark = StateEffect.define<Mark | undefined>()

/** The mark stands at the end of the header row, which stays when lines are typed above it. */
const field = StateField.define<{id: number; offset: number} | undefined>({
  create: () => undefined,
  update(old, {effects, changes, newDoc}) {
    const given = effects.findLast((effect) => effect.is(setMark))
    const mark: Mark | undefined = given?.value
    if (given)
      return mark && mark.line <= newDoc.lines
        ? {id: mark.id, offset: newDoc.line(mark.line).to}
        : undefined
    const offset = old && changes.mapPos(old.offset, -1, MapMode.TrackBefore)
    return old && typeof offset === 'number' ? {id: old.id, offset} : undefined
  }
})

export function markOf(state: EditorState): Mark | undefined {
  const mark = state.field(field)
  return mark && {id: mark.id, line: state.doc.lineAt(mark.offset).number}
}

export const tableMark = [
  field,
  invertedEffects.of(({effects, docChanged, startState}) =>
    docChanged && effects.some((effect) => effect.is(setMark))
      ? [setMark.of(markOf(startState))]
      : []
  )
]
