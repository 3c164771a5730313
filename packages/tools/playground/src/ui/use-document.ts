import type {EditorState} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import {isMdxName} from '@tidymark/files/names'
import {useMemo, useState} from 'preact/hooks'
import type {Input, Mark} from '../worker/engine.ts'
import {loadDraft, saveDraft} from './draft.ts'
import {createEditor, replaceText} from './editor.ts'
import {createQueue} from './queue.ts'
import {sampleDocument} from './sample.ts'
import {markOf} from './table-mark.ts'
import {type Saved, savedOf} from './text-form.ts'

export interface Document {
  view: EditorView
  /** As of the last change to the text. */
  state: EditorState
  input(): Input
  /** Have the engine make a new text. It is dropped if the user has typed meanwhile. */
  edit<Result extends {text: string; mark?: Mark | undefined}>(
    task: (input: Input) => Promise<Result>
  ): Promise<Result>
}

export function useDocument(): Document {
  const [changed, setChanged] = useState<EditorState>()
  const stable = useMemo(() => {
    const isSaved = ({text, name, encoding}: Saved): boolean =>
      [text, name, encoding].every((field) => typeof field === 'string')
    const view = createEditor(loadDraft('document', isSaved) ?? sampleDocument, (state) => {
      setChanged(state)
      saveDraft('document', () => savedOf(state))
    })
    const input = (): Input => {
      const {text, name} = savedOf(view.state)
      return {text, isMdx: isMdxName(name), mark: markOf(view.state)}
    }
    const inTurn = createQueue()
    const edit: Document['edit'] = (task) =>
      inTurn(async () => {
        const {doc} = view.state
        const result = await task(input())
        if (view.state.doc !== doc)
          throw new Error('The text changed meanwhile, so that was not done. Try again.')
        if (result.text !== input().text)
          replaceText(view, {...savedOf(view.state), text: result.text}, result.mark)
        return result
      })
    return {view, state: view.state, input, edit}
  }, [])
  return {...stable, state: changed ?? stable.state}
}
