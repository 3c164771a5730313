import {plural} from '@tidymark/report'
import type {VNode} from 'preact'
import type {Show, Tidied} from '../worker/tidy.ts'
import {Button, CopyButton, Switch} from './controls.tsx'
import {Lines} from './lines.tsx'
import type {Latest} from './use-latest.ts'

interface Props {
  result: Latest<Tidied>
  show: Show
  onShow(show: Show): void
  onDownload(text: string): void
}

export function ResultPane({
  result: {value, error, isStale},
  show,
  onShow,
  onDownload
}: Props): VNode {
  const isOff = isStale || !value
  const output = value?.output ?? ''
  return (
    <div class="pane result">
      <div class="bar">
        <Switch
          label="Show as"
          value={show}
          choices={{text: 'Text', diff: 'Diff', preview: 'Preview'}}
          onChange={onShow}
        />
        <span class="grow" />
        <CopyButton label="Copy result" text={output} isOff={isOff} />
        <Button isOff={isOff} onClick={() => onDownload(output)}>
          Download
        </Button>
      </div>
      <section class="scroll" aria-label="Result" aria-busy={isStale} tabIndex={0}>
        {error ? <p class="empty problem">{error}</p> : value && <Content {...value} />}
      </section>
      <p class="hint">{value ? `${plural(value.changedLines, 'line')} changed` : '…'}</p>
    </div>
  )
}

function Content({show, output, view, outline}: Tidied): VNode {
  if (show === 'text') return <Lines text={output} />
  if (!outline) return <p class="empty">This text cannot be read. See the messages.</p>
  if (show === 'diff')
    return view ? <Lines text={view} isDiff /> : <p class="empty">Nothing to change.</p>
  return (
    <div
      class={view.length > 50_000 ? 'preview long' : 'preview'}
      dangerouslySetInnerHTML={{__html: view}}
    />
  )
}
