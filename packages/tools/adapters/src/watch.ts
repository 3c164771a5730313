// `tidymark/watch` tells a bundler which data files a page is made from. A remark plugin has no way
// to reach its host, so this stands beside it, and changes nothing in the page.

import {isMarkdownName} from '@tidymark/files/names'
import {dataOf} from './data-of.ts'

export interface Options {
  /** The `root` of data-tables, if you have set that in the options of the build preset. */
  root?: string | undefined
}

interface LoaderContext {
  resourcePath: string
  getOptions(): Options
  cacheable?(isCacheable: boolean): void
  addDependency(path: string): void
  addContextDependency(path: string): void
  callback(error: null, content: unknown, map: unknown, meta: unknown): void
}

/** The loader for webpack, Rspack and Turbopack. */
export default function watchLoader(
  this: LoaderContext,
  content: unknown,
  map?: unknown,
  meta?: unknown
): void {
  const {files, folders, isComplete} = dataOf(this.resourcePath, this.getOptions().root)
  if (!isComplete) this.cacheable?.(false)
  for (const path of files) this.addDependency(path)
  for (const path of folders) this.addContextDependency(path)
  this.callback(null, content, map, meta)
}

interface VitePlugin {
  name: string
  transform(this: {addWatchFile(path: string): void}, code: string, id: string): undefined
}

/** The plugin for Vite, and so for Astro. */
export function watchData(options: Options = {}): VitePlugin {
  return {
    name: 'tidymark:watch',
    transform(_, id): undefined {
      const [page = ''] = id.split('?')
      if (page.includes('\0') || !isMarkdownName(page)) return
      for (const path of dataOf(page, options.root).files) this.addWatchFile(path)
    }
  }
}
