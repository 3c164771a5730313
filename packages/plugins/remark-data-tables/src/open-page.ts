// A page that a table is taken from, with the options that it is formatted by.

import {
  addExtensions,
  type Document,
  inRun,
  mdxExtensions,
  readsMdx,
  setupOf,
  useSite
} from '@tidymark/document'
import {mayAskForWork} from '@tidymark/document/may-ask'
import type {FileAccess, Formatting, TableOptions} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {isMdxName} from '@tidymark/files/names'
import type {Notice} from '@tidymark/report'
import {gfmParser} from '@tidymark/table/markdown'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {DataSource} from './find-sources.ts'
import type {KnownPage} from './known-pages.ts'
import type {Settings} from './options.ts'
import {orDataError, type ParsedPage} from './parse-page.ts'

type LoadTable = (
  source: DataSource,
  document: Document,
  defaults: Settings,
  notices: Notice[]
) => {blocks: Nodes[]} | undefined

/** The document that takes a table. */
export interface Taker {
  document: Document
  /** The options of the plugin or rule that works on it. */
  defaults: Settings
  /** The other page's table may in turn be taken from a page. */
  loadTable: LoadTable
}

/** A page, for one taker. */
export interface Page {
  parsed: ParsedPage
  /** The page's document, for `loadTable`. It has read no file yet. */
  forLoading(): Document
  loadTable: LoadTable
}

/** Gives the page, or undefined for one that is never formatted, and so counts as it is typed. */
export function pageOpener(
  path: string,
  text: string,
  taker: Taker
): (known: KnownPage) => Page | undefined {
  const {document, defaults, loadTable} = taker
  const access = accessOf(document.source.run)
  const file = new VFile({path, cwd: document.file.cwd, value: text})
  // The paths that `readFile` gets need not be on the disk.
  const formattingOf = defaults.readFile ? undefined : withOwnParser(access.formattingOf, document)
  const formatting = orDataError(() =>
    formattingOf ? formattingOf(path, access) : formattingLike(taker, file)
  )
  return (known) => {
    const parsed = formatting && known.parsed(file, formatting)
    if (!parsed) return
    const forLoading = (): Document =>
      inRun(parsed.document, {files: Object.assign(accessWithin(access), {formattingOf})})
    return {parsed, forLoading, loadTable}
  }
}

/** What the page reads counts as read by the taker. A `src` means another file there, so `parsed` is its own. */
function accessWithin(outer: FileAccess): FileAccess {
  return {
    ...outer,
    parsed: new Map(),
    get isOpenEnded() {
      return outer.isOpenEnded
    },
    set isOpenEnded(value) {
      outer.isOpenEnded = value
    }
  }
}

/** Only the document's own parser has the syntax of its plugins, such as `::format-table`. */
function withOwnParser(
  formattingOf: FileAccess['formattingOf'],
  document: Document
): FileAccess['formattingOf'] {
  if (!formattingOf) return
  return (path, used) => {
    const found = formattingOf(path, used)
    return found?.hasSameConfig && canParse(document, path)
      ? {processor: document.processor, options: found.options}
      : found && {...found, hasSameConfig: false}
  }
}

/** A pipeline that reads one `.md` file as MDX, as that of Docusaurus does, reads them all so. */
function isMdxFor({processor, file}: Document, path: string): boolean {
  return isMdxName(path) || (readsMdx(processor) && !isMdxName(file.path ?? '.mdx'))
}

function canParse(document: Document, path: string): boolean {
  const {processor} = document
  return processor.parser !== undefined && isMdxFor(document, path) === readsMdx(processor)
}

/** A pipeline that knows no configs would format the page as it formats the taker. */
function formattingLike({document, defaults}: Taker, file: VFile): Formatting {
  const {processor: host} = document
  const {optionsFor = (): TableOptions => ({}), settings = {}} = setupOf(host)
  const given = optionsFor(file)
  const options = typeof given.dataTables === 'object' ? given : {...given, dataTables: defaults}
  if (canParse(document, file.path)) return {processor: host, options}
  // remark-mdx is large, and a bundle may lack it.
  const needsMdx = isMdxFor(document, file.path) && mayAskForWork(String(file))
  const processor = gfmParser()
    .use(function (this: Processor) {
      if (needsMdx) addExtensions(this, mdxExtensions())
      useSite(this, settings)
      Object.assign(setupOf(this), {optionsFor, hasFixedSyntax: true})
    })
    .freeze() as unknown as Processor
  return {processor, options}
}
