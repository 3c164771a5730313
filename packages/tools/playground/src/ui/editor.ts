import {defaultKeymap, history, historyKeymap, isolateHistory} from '@codemirror/commands'
import {
  defineLanguageFacet,
  HighlightStyle,
  Language,
  syntaxHighlighting
} from '@codemirror/language'
import {setDiagnostics} from '@codemirror/lint'
import {EditorState, type Text, Transaction} from '@codemirror/state'
import {EditorView, keymap, lineNumbers} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import {GFM, parser} from '@lezer/markdown'
import type {Message} from '@tidymark/engine'
import type {Mark} from '../worker/engine.ts'
import {setMark, tableMark} from './table-mark.ts'
import {changeTo, form, type Saved, savedOf, textForm} from './text-form.ts'

const colors = HighlightStyle.define([
  {tag: tags.heading, fontWeight: '600', color: 'var(--accent)'},
  {tag: tags.strong, fontWeight: '600'},
  {tag: [tags.comment, tags.processingInstruction, tags.labelName, tags.url], color: 'var(--faint)'}
])

export function createEditor(saved: Saved, onChange: (state: EditorState) => void): EditorView {
  const empty = EditorState.create({
    extensions: [
      textForm,
      tableMark,
      history(),
      lineNumbers(),
      EditorView.lineWrapping,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      new Language(defineLanguageFacet(), parser.configure(GFM)),
      syntaxHighlighting(colors),
      EditorView.contentAttributes.of({'aria-label': 'Markdown', tabindex: '0'}),
      EditorView.updateListener.of(({docChanged, state, startState}) => {
        if (docChanged || state.field(form) !== startState.field(form)) onChange(state)
      }),
      EditorView.domEventHandlers({
        paste: pasteWhole,
        drop: (event) => Boolean(event.dataTransfer?.files.length)
      })
    ]
  })
  return new EditorView({
    state: empty.update(changeTo(empty, saved), {annotations: Transaction.addToHistory.of(false)})
      .state
  })
}

/** A paste over everything is a new document, and brings its line endings. */
function pasteWhole(event: ClipboardEvent, view: EditorView): boolean {
  const text = event.clipboardData?.getData('text/plain')
  const {from, to} = view.state.selection.main
  if (!text || to - from < view.state.doc.length) return false
  replaceText(view, {...savedOf(view.state), text})
  view.dispatch({selection: {anchor: view.state.doc.length}})
  return true
}

/** One step of the undo history. `mark` is in the new text. */
export function replaceText(view: EditorView, saved: Saved, mark?: Mark): void {
  view.dispatch(changeTo(view.state, saved), {
    effects: setMark.of(mark),
    sequential: true,
    annotations: isolateHistory.of('full')
  })
}

function offsetOf(doc: Text, line: number, column: number): number {
  const {from, to} = doc.line(Math.min(line, doc.lines))
  return Math.min(from + column - 1, to)
}

export function goTo(view: EditorView, line: number, column = 1): void {
  const anchor = offsetOf(view.state.doc, line, column)
  view.dispatch({
    selection: {anchor},
    effects: EditorView.scrollIntoView(anchor, {y: 'start', yMargin: 60})
  })
  view.focus()
}

export function markMessages(view: EditorView, messages: readonly Message[]): void {
  const {doc} = view.state
  const marks = messages.map(({line, column, severity, reason, ruleId}) => {
    const from = offsetOf(doc, line, column)
    return {from, to: doc.lineAt(from).to, severity, message: reason, source: ruleId}
  })
  view.dispatch(setDiagnostics(view.state, marks))
}
