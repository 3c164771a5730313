// The files that a page is made from, for a watcher. It stands beside a host whose syntax it does not know.
import {readFileSync} from 'node:fs'
import {mayAskForWork} from '@tidymark/document/may-ask'
import {parse} from '@tidymark/engine'
import {decodeText} from '@tidymark/files/decode-text'
import {isMarkdownName, isMdxName} from '@tidymark/files/names'
import {findFiles, locate} from '@tidymark/files/on-disk'
import {confine} from '@tidymark/files/root'
import type {Config} from '@tidymark/project'
import {engineNow, type Variant} from '@tidymark/project/engines'
import {liveProject} from '@tidymark/project/live-project'
import {extrasFor} from './extras.ts'
import {namedSources} from './named-sources.ts'

interface Data {
  files: Set<string>
  /** Where new files may come to match a glob. */
  folders: Set<string>
  /** If not, a page could not be parsed, and may name more. */
  isComplete: boolean
}

const defaults: Config = {path: undefined, options: {}}

const anyHost: Variant = {
  key: 'watch',
  traits: {headingAttributes: true, lacksFrontMatter: true},
  extras: extrasFor(['directive', 'singleDollarMath'])
}

export function dataOf(page: string, givenRoot: string | undefined): Data {
  const data: Data = {files: new Set(), folders: new Set(), isComplete: true}
  // A page may take its table from another, which has a `src` of its own.
  const pages = new Set([page])
  for (const document of pages) {
    const text = attempt(() => decodeText(readFileSync(document)).text)
    if (!text?.includes('src') || !mayAskForWork(text)) continue
    const project = liveProject({trustedMs: 1000})
    const config = attempt(() => project.configs.locateNow(document).config) ?? defaults
    const read = (isMdx: boolean): ReturnType<typeof namedSources> | undefined =>
      attempt(() =>
        namedSources(parse(engineNow(project, config, isMdx, anyHost), {path: document, text}))
      )
    const sources = read(isMdxName(document))
    if (!sources) data.isComplete = false
    // Docusaurus reads `.md` as MDX. That has no indented code, which is an example to all other hosts.
    const asMdx = (isMdxName(document) ? [] : (read(true) ?? [])).filter(
      ({block: {outer, node}}) =>
        outer?.type === 'mdxJsxFlowElement' || (node.position?.start.column ?? 1) <= 4
    )
    const {dataTables} = config.options
    const root = givenRoot ?? (typeof dataTables === 'object' ? dataTables.root : undefined)
    for (const src of new Set([...(sources ?? []), ...asMdx].map(({src}) => src))) {
      const request = {src, document, cwd: project.cwd, root, allows: hasExtension}
      attempt(() => {
        const place = locate(request)
        confine(place.path, place.root)
        if (place.pattern) data.folders.add(place.path)
        for (const {path} of findFiles(request)) {
          data.files.add(path)
          if (!place.pattern && isMarkdownName(path)) pages.add(path)
        }
      })
    }
  }
  return data
}

const hasExtension = (name: string): boolean => /\.\w+$/.test(name)

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    // A page that a plugin made has no file. A bad page, config or `src` is for the build to report.
    return undefined
  }
}
