import {existsSync, readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {askWorker} from './ask-worker.ts'
import type {BuiltPage, Host} from './build-page.ts'
import {hasWork} from './has-work.ts'
import {reportBuild} from './report-build.ts'

export interface Options {
  /** The path of a config file. By default each page has the nearest, as for the command. */
  config?: string | undefined
}

/** It throws on a wrong option. */
export function checkAdapterOptions(options: unknown): Options {
  const {config, ...rest} = (options ?? {}) as Options
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined || !(config === undefined || typeof config === 'string'))
    throw new TypeError(
      `Unexpected option \`${unknown ?? 'config'}\` for tidymark, expected only \`config\`, the path of a config file. Put the settings in tidymark.config.json.`
    )
  return {config: config && resolve(config)}
}

/** The page as readers are to get it, or undefined if it has nothing for us. It throws on an error in the page. */
export function buildNow(
  given: string | undefined,
  text: string,
  {config}: Options,
  host: Host
): (BuiltPage & {output: string}) | undefined {
  const page = {path: given ?? resolve('page.md'), config}
  if (!hasWork(page, text)) return
  const path = resolve(page.path)
  const typed = given && existsSync(path) ? readFileSync(path, 'utf8') : text
  const built = askWorker('buildPage', {path, config, text, host})
  if (!given && built.hasRelativeSrc)
    throw new Error(
      'tidymark cannot tell where `src=` counts from, because the host has not given the path of the page. Start `src` with `/`, which counts from the project root.'
    )
  return {...built, output: reportBuild(built, {path, typed, given: text})}
}
