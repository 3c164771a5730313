import type {Message} from '@tidymark/engine'
import {withCommas} from '@tidymark/report'
import type {VNode} from 'preact'
import {useState} from 'preact/hooks'
import {Button} from './controls.tsx'

const step = 100

export function MessageList({
  messages,
  onGo
}: {
  messages: readonly Message[]
  onGo(line: number, column: number): void
}): VNode {
  const [shown, setShown] = useState(step)
  return (
    <section class="pane messages" aria-label="Messages">
      <div class="bar">
        <h2>Messages</h2>
        <span class="faint">{messages.length > 0 ? withCommas(messages.length) : 'None'}</span>
      </div>
      <ul class="scroll">
        {messages.slice(0, shown).map(({line, column, severity, reason, ruleId}, index) => (
          <li key={index}>
            <button type="button" onClick={() => onGo(line, column)}>
              <span class="place">
                {line}:{column}
              </span>{' '}
              <span class={severity}>{severity}</span>{' '}
              <span>
                {reason} <span class="faint">{ruleId}</span>
              </span>
            </button>
          </li>
        ))}
        {messages.length > shown && (
          <li>
            <Button onClick={() => setShown(shown + step)}>Show more</Button>
          </li>
        )}
      </ul>
    </section>
  )
}
