import type {Option} from '@tidymark/options'
import {readDeclarations} from '@tidymark/table/read-options'
import type {VNode} from 'preact'
import {useRef, useState} from 'preact/hooks'
import type {Imported} from '../worker/import-sheet.ts'
import type {Sheet} from '../worker/sheets.ts'
import {Button, Check, Notices, OpenButton, problemOf, Select, type Status} from './controls.tsx'
import {bytesOf} from './files.ts'
import type {Ask} from './start-worker.ts'
import {useDrop} from './use-drop.ts'

type Keys = Record<string, string>

const formats = ['csv', 'tsv', 'text', 'json', 'jsonl', 'yaml', 'toml', 'html', 'markdown', 'xlsx']
const choicesOf = (
  key: string,
  {choices, accepts}: Option<unknown, unknown>
): readonly string[] | undefined =>
  key === 'format' ? formats : accepts(true) ? ['true', 'false'] : choices

interface Props {
  ask: Ask
  /** What the grid holds. */
  sheet: Sheet
  onSheet(sheet: Sheet): void
}

const editsLost =
  'The data was read again, without your edits in the grid. Undo brings the edited grid back.'

/** Each key that a note can name is a control, and a change reads the same data again. */
export function ImportPane({ask, sheet, onSheet}: Props): VNode {
  const [data, setData] = useState('')
  const [keys, setKeys] = useState<Keys>({})
  const [notices, setNotices] = useState<Status[]>([])
  const [alternatives, setAlternatives] = useState<Imported['alternatives']>([])
  const [last, setLast] = useState<string | File>()
  const turn = useRef(0)
  const imported = useRef<Sheet | undefined>(undefined)
  const shown = useRef(sheet)
  shown.current = sheet

  const load = async (input: string | File, given: Keys = {}): Promise<void> => {
    const name = typeof input === 'string' ? '' : input.name
    const thisTurn = ++turn.current
    setLast(input)
    setKeys(given)
    try {
      const result = await ask(
        'importSheet',
        typeof input === 'string' ? input : await bytesOf(input),
        name,
        given
      )
      if (thisTurn !== turn.current) return
      const losesEdits = input === last && imported.current && imported.current !== shown.current
      imported.current = result.sheet
      onSheet(result.sheet)
      setNotices([
        ...(losesEdits ? [{text: editsLost, isProblem: true}] : []),
        ...result.notes.map((text) => ({text}))
      ])
      setAlternatives(result.alternatives)
    } catch (cause) {
      setNotices(problemOf(cause, name))
      setAlternatives([])
    }
  }
  useDrop(true, load)
  const set = (key: string, value: string): void =>
    void (last && load(last, {...keys, [key]: value}))

  return (
    <section class="pane import" aria-label="Import">
      <div class="bar">
        <h2 class="grow">Import</h2>
        <OpenButton
          label="Open a file"
          accept=".csv,.tsv,.json,.jsonl,.yaml,.yml,.toml,.html,.xlsx,.md,.mdx,.txt"
          onFile={load}
        />
        <Button isOff={!data.trim()} onClick={() => load(data, data === last ? keys : {})}>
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
      <Notices notices={notices} />
      {alternatives.length > 0 && (
        <div class="bar">
          {alternatives.slice(0, 12).map(({key, value}) => (
            <Button key={value} onClick={() => set(key, value)}>
              Use {key} {value}
            </Button>
          ))}
        </div>
      )}
      {last && (
        <div class="reading">
          {Object.entries<Option<unknown, unknown>>(readDeclarations)
            .filter(([key]) => key !== 'section')
            .map(([key, option]) => {
              const choices = choicesOf(key, option)
              return choices ? (
                <Select
                  key={key}
                  label={key}
                  value={keys[key] ?? ''}
                  choices={[['', 'auto'], ...choices.map((word): [string, string] => [word, word])]}
                  onChange={(value) => set(key, value)}
                />
              ) : (
                <TextKey
                  key={key}
                  label={key}
                  meaning={option.meaning}
                  value={keys[key] ?? ''}
                  onChange={(value) => set(key, value)}
                />
              )
            })}
          <Check
            label="markdown"
            checked={keys.markdown === 'true'}
            onChange={(isOn) => set('markdown', isOn ? 'true' : '')}
          />
        </div>
      )}
    </section>
  )
}

interface TextKeyProps {
  label: string
  meaning: string
  value: string
  onChange(value: string): void
}

/** It holds what is being typed, or a result that arrives before Enter would wipe that out. */
function TextKey({label, meaning, value, onChange}: TextKeyProps): VNode {
  const [typed, setTyped] = useState<string>()
  return (
    <label class="field" title={meaning}>
      <span>{label}</span>
      <input
        type="text"
        autocapitalize="off"
        value={typed ?? value}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
        onChange={(event) => {
          setTyped(undefined)
          onChange(event.currentTarget.value)
        }}
      />
    </label>
  )
}
