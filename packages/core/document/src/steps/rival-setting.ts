import {type Notice, report} from '@tidymark/report'
import type {Document} from './document.ts'
import type {Plan} from './step.ts'

/** What the pipeline gives remark-stringify in `settings`, or a plugin such as remark-gfm in its options. */
export function remarkSetting({processor}: Document, name: string, inPlugins = false): unknown {
  const plugins = inPlugins ? processor.attachers.map(([, options]) => options) : []
  return [processor.data('settings'), ...plugins]
    .map((options) => (options as Record<string, unknown> | null | undefined)?.[name])
    .find((value) => value !== undefined)
}

/** The plan, with a note at the first block of a type that a setting of remark's has no say there. */
export function withRivalSetting<Edit>(
  plan: Plan<Edit>,
  {blocks}: Document,
  type: 'list' | 'table',
  reason: string | false
): Plan<Edit> {
  const first = reason && blocks.find((block) => block.type === type && !block.protection)
  if (!reason || !first) return plan
  const notices: Notice[] = [...plan.notices]
  report(notices, 'info', 'ignored-setting', first.node.position?.start, reason)
  return {...plan, notices}
}
