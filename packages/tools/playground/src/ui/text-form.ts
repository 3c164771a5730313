// The editor knows one line ending. This keeps what the file had beside it, through edits and undo.
import {invertedEffects} from '@codemirror/commands'
import {
  type EditorState,
  MapMode,
  StateEffect,
  StateField,
  type TransactionSpec
} from '@codemirror/state'

export interface Saved {
  /** With its byte-order mark and line endings. */
  text: string
  name: string
  encoding: string
}

interface Form {
  name: string
  encoding: string
  bom: string
  eol: string
  /** The line endings that differ from `eol`, by their offset in the editor. */
  odd: [offset: number, eol: string][]
}

const setForm = StateEffect.define<Form>()

export const form = StateField.define<Form>({
  create: () => ({name: '', encoding: 'utf-8', bom: '', eol: '\n', odd: []}),
  update(old, {effects, changes}): Form {
    const given = effects.findLast((effect) => effect.is(setForm))
    if (given) return given.value
    if (old.odd.length === 0 || changes.empty) return old
    const odd = old.odd.flatMap(([offset, eol]): Form['odd'] => {
      const moved = changes.mapPos(offset, 1, MapMode.TrackAfter)
      return moved === null ? [] : [[moved, eol]]
    })
    return {...old, odd}
  }
})

export const textForm = [
  form,
  invertedEffects.of(({effects, startState}) =>
    effects.some((effect) => effect.is(setForm)) ? [setForm.of(startState.field(form))] : []
  )
]

export function savedOf(state: EditorState): Saved {
  const {name, encoding, bom, eol, odd} = state.field(form)
  const endings = new Map(odd)
  const text = state.doc
    .toString()
    .replace(/\n/g, (_, offset: number) => endings.get(offset) ?? eol)
  return {text: bom + text, name, encoding}
}

/** The smallest change that makes the editor hold `saved`. */
export function changeTo(state: EditorState, {text, name, encoding}: Saved): TransactionSpec {
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  const eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const odd: Form['odd'] = []
  let dropped = 0
  const next = text.slice(bom.length).replace(/\r\n?|\n/g, (ending, offset: number) => {
    if (ending !== eol) odd.push([offset - dropped, ending])
    dropped += ending.length - 1
    return '\n'
  })

  const old = state.doc.toString()
  const most = Math.min(old.length, next.length)
  let from = 0
  while (from < most && old[from] === next[from]) from++
  let same = 0
  while (same < most - from && old[old.length - 1 - same] === next[next.length - 1 - same]) same++
  return {
    changes: {from, to: old.length - same, insert: next.slice(from, next.length - same)},
    effects: setForm.of({name, encoding, bom, eol, odd})
  }
}
