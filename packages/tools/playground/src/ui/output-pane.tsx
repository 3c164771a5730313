import {plural} from '@tidymark/report'
import type {VNode} from 'preact'
import {useState} from 'preact/hooks'
import type {Output, Sheet} from '../worker/sheets.ts'
import {Button, Check, CopyButton, Notices, Select} from './controls.tsx'
import {download} from './files.ts'
import {Lines} from './lines.tsx'
import type {Ask} from './start-worker.ts'
import {useLatest} from './use-latest.ts'

const outputs: Record<Output, [title: string, extension: string]> = {
  aligned: ['Markdown, aligned', 'md'],
  compact: ['Markdown, compact', 'md'],
  preview: ['Preview', 'md'],
  text: ['Text', 'txt'],
  html: ['HTML', 'html'],
  csv: ['CSV', 'csv'],
  json: ['JSON', 'json']
}

export function OutputPane({ask, sheet}: {ask: Ask; sheet: Sheet}): VNode {
  const [output, setOutput] = useState<Output>('aligned')
  const [guards, setGuards] = useState(true)
  const {value, error, isStale} = useLatest(
    () => ask('renderSheet', sheet, output, guards),
    [sheet, output, guards]
  )
  const {text = '', preview, guarded = 0} = value ?? {}
  const note = `${plural(guarded, 'cell')} got a ' in front, so that a spreadsheet does not run the text. "Guard formulas" turns that off.`
  return (
    <div class="pane output">
      <div class="bar">
        <Select
          label="Output"
          value={output}
          choices={Object.entries(outputs).map(([key, [title]]) => [key, title])}
          onChange={(key) => setOutput(key as Output)}
        />
        {output === 'csv' && <Check label="Guard formulas" checked={guards} onChange={setGuards} />}
        <span class="grow" />
        <CopyButton label="Copy table" text={text} isOff={isStale} />
        <Button
          isOff={isStale}
          onClick={() => download({text, name: `table.${outputs[output][1]}`, encoding: 'utf-8'})}
        >
          Download
        </Button>
      </div>
      <Notices notices={guarded > 0 ? [{text: note}] : []} />
      <section class="scroll" aria-label="Result" aria-busy={isStale} tabIndex={0}>
        {error ? (
          <p class="empty problem">{error}</p>
        ) : preview ? (
          <div class="preview" dangerouslySetInnerHTML={{__html: preview}} />
        ) : (
          <Lines text={text} />
        )}
      </section>
    </div>
  )
}
