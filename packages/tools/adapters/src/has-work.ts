// Most pages have nothing for us. They are told from the others in microseconds, with no engine.
import {resolve} from 'node:path'
import {mayAskForWork} from '@tidymark/document/may-ask'
import type {Options} from '@tidymark/presets'
import {liveProject} from '@tidymark/project/live-project'
import {Failure} from '@tidymark/report'
import type {Page} from './build-page.ts'

/** `&` could spell the word. */
const mayOpenDataFence = /(?:```|~~~)(?![`~]).*(?:table|&)/

/** If not, building the page would not change what readers see. */
export function hasWork({path, config}: Page, text: string): boolean {
  if (mayAskForWork(text) || mayOpenDataFence.test(text)) return true
  try {
    const {configs} = liveProject({config, trustedMs: 1000})
    return worksOnEveryPage(configs.locateNow(resolve(path)).config.options)
  } catch (error) {
    // The engine's thread can wait for a config, and reports a bad one.
    if (error instanceof Failure) return true
    throw error
  }
}

/** Whether these options change pages that have no directive and no `table` fence. */
function worksOnEveryPage({plugins, dataTables, alignTables, reorderSections}: Options): boolean {
  const has = (part: unknown, ...keys: string[]): boolean =>
    keys.some((key) => Boolean((part as Record<string, unknown> | undefined)?.[key]))
  return (
    Boolean(plugins?.length) ||
    has(dataTables, 'auto') ||
    has(alignTables, 'alignNumbers') ||
    has(reorderSections, 'order', 'sort')
  )
}
