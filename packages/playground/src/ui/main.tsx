import type {Options} from '@tidymark/presets'
import {render, type VNode} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Origin} from '../worker/document-tables.ts'
import {Button, Switch} from './controls.tsx'
import {DocumentView} from './document-view.tsx'
import {clearDraft, loadDraft, saveDraft, watchDraft} from './draft.ts'
import {replaceText} from './editor.ts'
import {sampleDocument, sampleSheet} from './sample.ts'
import {startWorker} from './start-worker.ts'
import {TableView} from './table-view.tsx'
import {useDocument} from './use-document.ts'
import {useSheet} from './use-sheet.ts'

// A worker of its own, so that a long document does not hold up the grid.
const ask = startWorker()

function App(): VNode {
  const [tab, setTab] = useState<'document' | 'table'>('document')
  const [options, setOptions] = useState<Options>(
    () => loadDraft<Options>('options', (own) => typeof own === 'object') ?? {}
  )
  const [isUnsaved, setUnsaved] = useState(false)
  const source = useDocument()
  const history = useSheet()
  useEffect(() => watchDraft(setUnsaved), [])

  const changeOptions = (next: Options): void => {
    setOptions(next)
    saveDraft('options', () => next)
  }
  const openTable = async (index: number): Promise<void> => {
    const {sheet, origin} = await ask('openTable', source.input(), index)
    history.set({sheet, origin})
    setTab('table')
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.grid .current')?.focus())
  }
  const putBack = async (markdown: string): Promise<void> => {
    const {origin} = await source.edit((input) =>
      ask('replaceTable', input, history.origin as Origin, markdown)
    )
    history.set({sheet: history.sheet, origin})
    setTab('document')
    requestAnimationFrame(() => source.view.focus())
  }
  // Both can be undone, so a slip of the hand costs no text.
  const clear = (): void => {
    replaceText(source.view, sampleDocument)
    history.set({sheet: sampleSheet})
    setOptions({})
    clearDraft()
  }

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
        <p class={isUnsaved ? 'grow problem' : 'grow faint privacy'} role="status">
          {isUnsaved
            ? 'The browser cannot store this draft, so a reload would lose it.'
            : 'Your text stays in this browser.'}
        </p>
        <Button onClick={clear}>Clear draft</Button>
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
