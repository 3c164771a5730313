// Most pages have nothing for us. They are told from the others in microseconds, with no engine.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname} from 'node:path'
import {mayAskForWork} from '@tidymark/document/may-ask'
import {realPath} from '@tidymark/files/root'
import {askWorker} from './ask-worker.ts'
import {nearestConfig} from './nearest-config.ts'
import type {Page} from './page-config.ts'

/** For so long, what is known of the configs is trusted. A development server then sees a change. */
const freshMs = 1000
let readAt = 0
const byFolder = new Map<string, boolean>()
const configs = new Map<string, string | undefined>()
const byConfig = new Map<string, boolean>()

/** If not, building the page would not change what readers see. */
export function hasWork({path, config}: Page, text: string): boolean {
  if (performance.now() - readAt > freshMs) {
    byFolder.clear()
    configs.clear()
    readAt = performance.now()
  }
  const key = config ?? dirname(realPath(path))
  if (!byFolder.has(key)) byFolder.set(key, asksForAll(config ?? nearestConfig(key, configs)))
  return byFolder.get(key) || mayAskForWork(text) || /(```|~~~).*table/.test(text)
}

function asksForAll(config: string | undefined): boolean {
  if (!config) return false
  const key = `${statSync(config, {throwIfNoEntry: false})?.mtimeMs} ${config}`
  if (!byConfig.has(key))
    byConfig.set(key, !isPlain(config) && askWorker('worksOnEveryPage', config))
  return byConfig.get(key) as boolean
}

/** Whether a config is JSON without any of the keys that `worksOnEveryPage` looks for. That spares the thread. */
function isPlain(config: string): boolean {
  return (
    config.endsWith('.json') &&
    existsSync(config) &&
    !/plugins|auto|alignNumbers|reorderSections|[\\\0]/.test(readFileSync(config, 'latin1'))
  )
}
