import {buildNow, checkAdapterOptions, type Options} from './build-now.ts'

export type {Options}

/** Where the hosts put a page's path. */
interface Env {
  path?: unknown
  /** VitePress: the path before its `rewrites`, and the files that it watches for the page. */
  realPath?: unknown
  relativePath?: unknown
  includes?: unknown
  /** Eleventy. */
  page?: {inputPath?: unknown}
}

interface State {
  src: string
  env?: unknown
  inlineMode: boolean
}

/** The part of markdown-it that is used. */
interface MarkdownIt {
  options: {typographer?: boolean | undefined; html?: boolean | undefined}
  core: {ruler: {before(rule: string, name: string, run: (state: State) => void): void}}
}

const withTypographer = /\{|-{2,}|\.{2,}|,{2,}|[?!]{4,}|['"]|\+(?=-)|\((?=(?:[cCrR]|[tT][mM])\))/g

/** A plugin for markdown-it, and so for VitePress and Eleventy. It builds each page as `tidymark --build` does, and throws on bad data. */
export default function tidymark(md: MarkdownIt, options?: Options): void {
  const checked = checkAdapterOptions(options)
  md.core.ruler.before('normalize', 'tidymark', (state) => {
    if (state.inlineMode) return
    const {path, realPath, relativePath, includes, page} = (state.env ?? {}) as Env
    // In Eleventy, `path` can be any front matter.
    const file = [page?.inputPath, realPath, path].find((name) => typeof name === 'string')
    const isVitePress = !page && relativePath !== undefined
    const built = buildNow(file, state.src, checked, {
      flavor: isVitePress ? 'vitepress' : undefined,
      lacksHtml: !md.options.html,
      // markdown-it-attrs takes a cell's closing `{…}` for attributes.
      traits: {replacedText: md.options.typographer ? withTypographer : /\{/g}
    })
    if (!built) return
    state.src = built.output
    if (isVitePress && Array.isArray(includes)) includes.push(...built.dataFiles)
  })
}
