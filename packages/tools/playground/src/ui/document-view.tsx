import {redo, redoDepth, undo, undoDepth} from '@codemirror/commands'
import type {SectionEdit} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import type {Options} from '@tidymark/presets'
import type {Outline} from '@tidymark/sections'
import type {VNode} from 'preact'
import {useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState} from 'preact/hooks'
import type {NewSlugs, Show} from '../worker/tidy.ts'
import {Button, Check, Notices, OpenButton, problemOf, Select, type Status} from './controls.tsx'
import {goTo, markMessages, replaceText} from './editor.ts'
import {download, readDocument} from './files.ts'
import {MessageList} from './message-list.tsx'
import {OptionsPane} from './options-pane.tsx'
import {isRepeated, OutlinePane} from './outline-pane.tsx'
import {ResultPane} from './result-pane.tsx'
import {startWorker} from './start-worker.ts'
import {form, savedOf} from './text-form.ts'
import type {Document} from './use-document.ts'
import {useDrop} from './use-drop.ts'
import {useLatest} from './use-latest.ts'
import {useUndoKeys} from './use-undo-keys.ts'

interface Props {
  source: Document
  isShown: boolean
  options: Options
  onOptions(options: Options): void
  onTable(index: number): Promise<void>
}

const ask = startWorker()
const none: never[] = []

export function DocumentView({source, isShown, options, onOptions, onTable}: Props): VNode {
  const {view, state, input, edit} = source
  const [show, setShow] = useState<Show>('text')
  const [notices, setNotices] = useState<Status[]>([])
  const [moveNotices, setMoveNotices] = useState<Status[]>([])
  const result = useLatest(() => ask('tidy', input(), options, show), [state, options, show])
  const {messages = none, tables = none, outline} = result.value ?? {}
  const host = useRef<HTMLDivElement>(null)
  const {name} = state.field(form)

  useLayoutEffect(() => host.current?.append(view.dom), [view])
  useEffect(() => {
    if (!result.isStale) markMessages(view, messages)
  }, [view, messages, result.isStale])

  const open = async (file: File): Promise<void> => {
    try {
      const {note, ...saved} = await readDocument(file)
      replaceText(view, saved)
      view.dispatch({selection: {anchor: 0}, scrollIntoView: true})
      setNotices(note ? [{text: note}] : [])
      setMoveNotices([])
    } catch (error) {
      setNotices(problemOf(error, file.name))
    }
  }
  useDrop(isShown, open)

  /** The text that the outline shows. */
  const outlined = useRef(state.doc)
  if (!result.isStale) outlined.current = state.doc
  const onMove = useCallback(
    async ({slug, title}: Outline, move: SectionEdit): Promise<NewSlugs | undefined> => {
      const seen = outlined.current
      const targets = Object.values(move).flatMap((value) => /^#(.+)/.exec(`${value}`)?.[1] ?? [])
      try {
        const {notices: found, newSlugs} = await edit((text) => {
          if (
            view.state.doc !== seen &&
            outline &&
            [slug, ...targets].some((id) => isRepeated(outline, id))
          )
            throw new Error(
              'The outline was not up to date, and several sections have that title, so that was not done. Try again.'
            )
          return ask('editSection', text, options, slug, move)
        })
        const done =
          move === 'remove' ? `Removed "${title}". Undo brings it back.` : `Moved "${title}".`
        const isRefused = found.some(({ruleId}) => ruleId === 'unmoved-section')
        setMoveNotices([
          ...(isRefused ? [] : [{text: done}]),
          ...found.map(({reason, ruleId, severity}) => ({
            text: `${reason} (${ruleId})`,
            isProblem: severity !== 'info'
          }))
        ])
        return newSlugs
      } catch (error) {
        setMoveNotices(problemOf(error))
      }
    },
    [edit, options, outline, view]
  )
  const onGo = useCallback((line: number, column?: number) => goTo(view, line, column), [view])
  const step = (command: typeof undo) => (): void => {
    command(view)
    setMoveNotices([])
  }
  useUndoKeys(isShown, {undo: step(undo), redo: step(redo)})
  const setMdx = (isMdx: boolean): void =>
    replaceText(view, {
      ...savedOf(view.state),
      name: `${name.replace(/\.[^.]*$/, '')}.${isMdx ? 'mdx' : 'md'}`
    })

  return (
    <div class="view document" hidden={!isShown}>
      <div class="pane source">
        <div class="bar">
          <h2 class="grow name">{name}</h2>
          <Check label="MDX" checked={isMdxName(name)} onChange={setMdx} />
          <OpenButton label="Open" accept=".md,.markdown,.mdx,.txt" onFile={open} />
          <Button isOff={undoDepth(state) === 0} onClick={step(undo)}>
            Undo
          </Button>
          <Button isOff={redoDepth(state) === 0} onClick={step(redo)}>
            Redo
          </Button>
        </div>
        <Notices notices={notices} />
        <div class="editor" ref={host} />
      </div>
      <ResultPane
        result={result}
        show={show}
        onShow={setShow}
        onDownload={(text) => download({...savedOf(state), text})}
      />
      {useMemo(
        () => (
          <MessageList messages={messages} onGo={onGo} />
        ),
        [messages, onGo]
      )}
      <div class="side">
        <OutlinePane outline={outline} notices={moveNotices} onGo={onGo} onMove={onMove} />
        <TablePicker tables={tables} isOff={result.isStale} onPick={onTable} />
        <OptionsPane options={options} onChange={onOptions} />
      </div>
    </div>
  )
}

function TablePicker(props: {
  tables: {line: number; header: string}[]
  isOff: boolean
  onPick(index: number): Promise<void>
}): VNode | null {
  const [chosen, setChosen] = useState(0)
  const [notices, setNotices] = useState<Status[]>([])
  if (props.tables.length === 0) return null
  const index = chosen < props.tables.length ? chosen : 0
  const pick = (): Promise<void> =>
    props.onPick(index).then(
      () => setNotices([]),
      (error) => setNotices(problemOf(error))
    )
  return (
    <div class="pane picker">
      <div class="bar">
        <Select
          label="Table"
          value={String(index)}
          onChange={(value) => setChosen(Number(value))}
          choices={props.tables.map(({line, header}, at) => [
            String(at),
            `Line ${line}: ${header.slice(0, 40)}`
          ])}
        />
        <Button isOff={props.isOff} onClick={pick}>
          Edit in grid
        </Button>
      </div>
      <Notices notices={notices} />
    </div>
  )
}
