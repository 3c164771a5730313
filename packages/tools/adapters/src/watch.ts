// `tidymark/watch` tells a bundler which data files a page is made from. A remark plugin has no way
// to reach its host, so this stands beside it, and changes nothing in the page.

import {readFileSync} from 'node:fs'
import {isMarkdownName} from '@tidymark/files/names'
import {findFiles, locate} from '@tidymark/files/on-disk'

export interface Options {
  /** The `root` of data-tables, if you have set that. */
  root?: string | undefined
}

interface LoaderContext {
  resourcePath: string
  getOptions(): Options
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
  const {files, folders} = dataOf(this.resourcePath, this.getOptions())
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
      for (const path of dataOf(page, options).files) this.addWatchFile(path)
    }
  }
}

/** Unparsed, the text also gives the examples in its code. Watching too much does no harm. */
const sources =
  /data-table\b[^>]{0,2000}?\bsrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s}]+?)(?=[\s}]|-->|\*\/))/g

function dataOf(document: string, {root}: Options): {files: string[]; folders: string[]} {
  const found = {files: [] as string[], folders: [] as string[]}
  for (const match of attempt(() => [...readFileSync(document, 'utf8').matchAll(sources)])) {
    const src = (match[1] ?? match[2] ?? match[3] ?? '').replaceAll('\\', '/')
    const request = {
      src,
      document,
      cwd: process.cwd(),
      root,
      allows: (name: string) => /\.\w+$/.test(name)
    }
    found.files.push(...attempt(() => findFiles(request).map(({path}) => path)))
    for (const {path, pattern} of attempt(() => [locate(request)]))
      if (pattern) found.folders.push(path)
  }
  return found
}

function attempt<Item>(list: () => Item[]): Item[] {
  try {
    return list()
  } catch {
    // A page that a plugin made has no file, and a bad `src` is for the remark plugin to report.
    return []
  }
}
