import type {VNode} from 'preact'
import {useRef, useState} from 'preact/hooks'
import type {Output, Sheet} from '../worker/sheets.ts'
import {
  Button,
  Check,
  CopyButton,
  type Notice,
  Notices,
  OpenButton,
  problemOf,
  Select
} from './controls.tsx'
import {bytesOf, download} from './files.ts'
import {Grid} from './grid.tsx'
import {Lines} from './lines.tsx'
import {fill, type Place} from './sheet-edits.ts'
import {SheetTools} from './sheet-tools.tsx'
import type {Ask} from './start-worker.ts'
import {useDrop} from './use-drop.ts'
import {useLatest} from './use-latest.ts'
import type {SheetHistory} from './use-sheet.ts'

interface Props {
  ask: Ask
  history: SheetHistory
  onPutBack(markdown: string): Promise<void>
}

const outputs: Record<Output, [title: string, extension: string]> = {
  aligned: ['Markdown, aligned', 'md'],
  compact: ['Markdown, compact', 'md'],
  text: ['Text', 'txt'],
  html: ['HTML', 'html'],
  csv: ['CSV', 'csv'],
  json: ['JSON', 'json']
}

export function TableView({ask, history, onPutBack}: Props): VNode {
  const {sheet, origin} = history
  const [wanted, setPlace] = useState<Place>({row: 1, column: 0})
  const place = {
    row: Math.min(wanted.row, sheet.rows.length - 1),
    column: Math.min(wanted.column, sheet.align.length - 1)
  }
  const [output, setOutput] = useState<Output>('aligned')
  const [notices, setNotices] = useState<Notice[]>([])
  const [importNotices, setImportNotices] = useState<Notice[]>([])
  const [data, setData] = useState('')
  const {
    value: text = '',
    error,
    isStale
  } = useLatest(() => ask('renderSheet', sheet, output), [sheet, output])
  const latest = useRef(sheet)
  latest.current = sheet

  const edit = (next: Sheet, to = place, group?: string): void => {
    latest.current = next
    history.set({sheet: next, origin}, group)
    setPlace(to)
    setNotices([])
  }
  const attempt = (task: () => Promise<void>): Promise<void> =>
    task().catch((cause) => setNotices(problemOf(cause)))
  const reshape = (task: Promise<Sheet>): Promise<void> =>
    attempt(async () => {
      const next = await task
      if (latest.current !== sheet)
        throw new Error('The table changed meanwhile, so that was not done. Try again.')
      edit(next)
    })
  const paste = (at: Place, pasted: string): Promise<void> =>
    attempt(async () => {
      const cells = await ask('readClipboard', pasted, sheet.isMarkdown)
      edit(fill(latest.current, at, cells), at)
    })
  const load = async (input: string | File): Promise<void> => {
    const name = typeof input === 'string' ? '' : input.name
    try {
      const result = await ask(
        'importSheet',
        typeof input === 'string' ? input : await bytesOf(input),
        name
      )
      history.set({sheet: result.sheet})
      setPlace({row: 1, column: 0})
      setImportNotices(result.notes.map((note) => ({text: note})))
    } catch (cause) {
      setImportNotices(problemOf(cause, name))
    }
  }
  useDrop(true, load)
  const putBack = (): Promise<void> =>
    attempt(async () =>
      onPutBack(await ask('renderSheet', sheet, output === 'compact' ? output : 'aligned'))
    )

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
          <Button onClick={() => reshape(ask('transposeSheet', sheet))}>Transpose</Button>
          <Button isOff={!history.undo} onClick={() => history.undo?.()}>
            Undo
          </Button>
          {origin && (
            <Button isMain onClick={putBack}>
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
          onPaste={paste}
          onType={(at, typed) =>
            edit(fill(latest.current, at, [[typed]]), at, `${at.row} ${at.column}`)
          }
        />
      </section>
      <div class="pane output">
        <div class="bar">
          <Select
            label="Format"
            value={output}
            choices={Object.entries(outputs).map(([key, [title]]) => [key, title])}
            onChange={(key) => setOutput(key as Output)}
          />
          <span class="grow" />
          <CopyButton label="Copy table" text={text} isOff={isStale} />
          <Button
            isOff={isStale}
            onClick={() => download({text, name: `table.${outputs[output][1]}`, encoding: 'utf-8'})}
          >
            Download
          </Button>
        </div>
        <section class="scroll" aria-label="Result" aria-busy={isStale} tabIndex={0}>
          {error ? <p class="empty problem">{error}</p> : <Lines text={text} />}
        </section>
      </div>
      <section class="pane import" aria-label="Import">
        <div class="bar">
          <h2 class="grow">Import</h2>
          <OpenButton
            label="Open a file"
            accept=".csv,.tsv,.json,.jsonl,.yaml,.yml,.toml,.html,.xlsx,.md,.mdx,.txt"
            onFile={load}
          />
          <Button isOff={!data.trim()} onClick={() => load(data)}>
            Import
          </Button>
        </div>
        <textarea
          aria-label="Data to import"
          placeholder="Paste CSV, TSV, JSON, YAML, TOML, or a table in HTML or Markdown. Or drop a file"
          spellcheck={false}
          wrap="off"
          value={data}
          onInput={(event) => setData(event.currentTarget.value)}
        />
        <Notices notices={importNotices} />
      </section>
    </div>
  )
}
