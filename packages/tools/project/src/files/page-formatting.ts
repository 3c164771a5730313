import {dirname, relative, sep} from 'node:path'
import type {Engine} from '@tidymark/engine'
import type {FileSystem} from '@tidymark/files'
import {isMdxName} from '@tidymark/files/names'
import {type Config, hasCode} from '../config/load-config.ts'
import type {Project} from '../project.ts'

/** For the documents of `takerConfig`: how a page that they take a table from is formatted, which is by its own config. */
export function formattingFinder(
  {configs, folder}: Project,
  takerConfig: Config,
  engineOf: (config: Config, isMdx: boolean) => Engine
): NonNullable<FileSystem['formattingOf']> {
  return (path, used) => {
    // A package is published without its data, and a document must not make its config run.
    if (relative(folder, path).split(sep).includes('node_modules')) return
    const {real, config, isIgnored} = configs.locateNow(path)
    // The page gets another config if one appears on the way to it.
    const top = takerConfig.path ? dirname(takerConfig.path) : folder
    for (let above = dirname(real); above.length > top.length; above = dirname(above))
      used.folders.add(above)
    if (isIgnored) return
    if (config.path && config.path !== takerConfig.path) used.paths.add(config.path)
    if (hasCode(config)) used.isOpenEnded = true
    const {processor, options} = engineOf(config, isMdxName(real))
    const hasSameConfig =
      config.path === takerConfig.path &&
      String(config.overridden ?? []) === String(takerConfig.overridden ?? [])
    return {processor, options, hasSameConfig}
  }
}
