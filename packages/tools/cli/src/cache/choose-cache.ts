import {dirname} from 'node:path'
import type {Mode} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import type {Cache} from './cache.ts'

/** The cache that the flags or the configs ask for, if any. */
export async function chooseCache(
  files: readonly PlannedFile[],
  mode: Mode,
  flags: Flags,
  host: Host
): Promise<Cache | undefined> {
  if (flags['no-cache'] || mode === 'print' || mode === 'build') return
  // A pull request could bring a cache of its own that says that all is well.
  const isCi = !/^(|0|false)$/i.test(process.env.CI ?? '')
  const wanted = flags.cache
    ? files
    : isCi
      ? []
      : files.filter(({config, isStdin}) => config.options.cache && !isStdin)
  const [first] = wanted
  if (!first) return
  const {openCache} = await import('./cache.ts')
  return openCache(
    wanted,
    {
      home: flags.cache || flags.config ? '.' : dirname(first.config.path as string),
      mode,
      withFixes: flags.format === 'json',
      flags: `${flags.parser} ${flags.flavor} ${flags['unsafe-fixes']}`
    },
    host
  )
}
