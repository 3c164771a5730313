import type {Options} from '@tidymark/presets'
import {render, type VNode} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Origin} from '../worker/document-tables.ts'
import {Button, Switch} from './controls.tsx'
import {DocumentView} from './document-view.tsx'
import {clearDraft, loadDraft, type Part, saveDraft, watchDraft} from './draft.ts'
import {replaceText} from './editor.ts'
import {sampleDocument, sampleSheet} from './sample.ts'
import {startWorker} from './start-worker.ts'
import {markOf, setMark} from './table-mark.ts'
import {TableView} from './table-view.tsx'
import {savedOf} from './text-form.ts'
import {useDocument} from './use-document.ts'
import {useSheet} from './use-sheet.ts'

// A worker of its own, so that a long document does not hold up the grid.
const ask = startWorker()

function App(): VNode {
  const [tab, setTab] = useState<'document' | 'table'>('document')
  const [options, setOptions] = useState<Options>(
    () => loadDraft<Options>('options', (stored) => typeof stored === 'object') ?? {}
  )
  const [unsaved, setUnsaved] = useState<Part[]>([])
  const [cleared, setCleared] = useState<{restore(): void; doc: unknown}>()
  const source = useDocument()
  const history = useSheet()
  useEffect(() => watchDraft(setUnsaved), [])

  const changeOptions = (next: Options): void => {
    setOptions(next)
    saveDraft('options', () => next)
  }
  const openTable = async (index: number): Promise<void> => {
    const {doc} = source.view.state
    const {sheet, origin, mark} = await ask('openTable', source.input(), options, index)
    if (source.view.state.doc === doc) source.view.dispatch({effects: setMark.of(mark)})
    history.set({sheet, origin})
    setTab('table')
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.grid .current')?.focus())
  }
  const putBack = async (): Promise<void> => {
    const {origin} = await source.edit((input) =>
      ask('replaceTable', input, options, history.origin as Origin, history.sheet)
    )
    history.updateOrigin(origin)
    setTab('document')
    requestAnimationFrame(() => source.view.focus())
  }
  const clear = (): void => {
    const {view} = source
    const [saved, mark, {sheet, origin}] = [savedOf(view.state), markOf(view.state), history]
    replaceText(view, sampleDocument)
    history.set({sheet: sampleSheet})
    setOptions({})
    clearDraft()
    const restore = (): void => {
      replaceText(view, saved, mark)
      history.set({sheet, origin})
      changeOptions(options)
      setCleared(undefined)
    }
    setCleared({restore, doc: view.state.doc})
  }
  const canRestore = cleared?.doc === source.state.doc && history.sheet === sampleSheet

  return (
    <>
      <header>
        <h1>
          tidymark <span class="faint">playground</span>
        </h1>
        <Switch
          label="View"
          value={tab}
          choices={{document: 'Document', table: 'Table'}}
          onChange={setTab}
        />
        <p class={unsaved.length > 0 ? 'grow problem' : 'grow faint privacy'} role="status">
          {unsaved.length > 0
            ? `The browser cannot store this ${unsaved.join() === 'table' ? 'grid' : 'draft'}, so a reload would lose it.`
            : 'Your text stays in this browser.'}
        </p>
        <Button onClick={canRestore ? cleared.restore : clear}>
          {canRestore ? 'Restore draft' : 'Clear draft'}
        </Button>
      </header>
      <main>
        <DocumentView
          source={source}
          isShown={tab === 'document'}
          options={options}
          onOptions={changeOptions}
          onTable={openTable}
        />
        {tab === 'table' && <TableView ask={ask} history={history} onPutBack={putBack} />}
      </main>
    </>
  )
}

render(<App />, document.getElementById('app') as HTMLElement)
