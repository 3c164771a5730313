import {
  addHints,
  extendPrinting,
  hintsOf,
  idleIf,
  remarkSetting,
  type Step,
  transformStep,
  withRivalSetting
} from '@tidymark/document'
import {resolveOptions} from '@tidymark/options'
import type {List} from 'mdast'
import {defaultHandlers, type Handle} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {mergeLists} from './merge-lists.ts'
import {declarations} from './options.ts'
import {keepsLists, planBullets} from './plan.ts'

export function normalizeBullets(processor: Processor, options: unknown): Step {
  const settings = resolveOptions(declarations, options, 'normalizeBullets')
  // This makes remark-stringify print each list with the marker that was chosen for it.
  const list: Handle = (node: List, parent, state, info) => {
    const usualOptions = state.options
    const bullet = hintsOf(node)?.bullet
    if (bullet) state.options = {...usualOptions, bullet, bulletOther: undefined}
    // remark-stringify would take the `> - b` under `- a` for that list's neighbour, and give it another marker.
    if (bullet && parent?.children[0] === node) state.bulletLastUsed = undefined
    const text = defaultHandlers.list(node, parent, state, info)
    state.options = usualOptions
    return text
  }
  // The marker for lists that a later plugin adds.
  const [bullet] = [settings.bullet].flat()
  extendPrinting(processor, {handlers: {list}, ...(bullet && bullet !== 'consistent' && {bullet})})

  const step = transformStep(
    (document) => {
      const rival = remarkSetting(document, 'bullet')
      const reason =
        rival !== undefined &&
        rival !== bullet &&
        `remark's setting \`bullet\` is \`${rival}\`, but tidymark writes \`${settings.bullet}\`. Set \`normalizeBullets.bullet\` to the same.`
      return withRivalSetting(planBullets(document, settings), document, 'list', reason)
    },
    (lists, {source}) => {
      for (const {list: node, typed, marker} of lists)
        addHints(node, marker === typed ? {bullet: marker} : {bullet: marker, marker})
      mergeLists(lists, source)
    },
    ({joins}) => joins
  )
  return idleIf(keepsLists(settings), step)
}
