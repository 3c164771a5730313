// The pages that tables were last taken from, as parsed. A page is known by its whole text, and nothing
// that depends on another file is kept with it. So no host can get an old table.

import {setupOf} from '@tidymark/document'
import type {Formatting} from '@tidymark/files'
import {type MarkdownPage, markdownPage} from '@tidymark/table/markdown'
import type {VFile} from 'vfile'
import {type ParsedPage, parsePage} from './parse-page.ts'

export interface KnownPage {
  /** As GFM reads it. With `parsed`, it has that page's order of sections, and its pipes in code. */
  typed(parsed: ParsedPage | undefined): MarkdownPage
  /** As its own formatting reads it. */
  parsed(file: VFile, formatting: Formatting): ParsedPage | undefined
}

/** A tree takes a hundred times the memory of its text. Beyond the last few, pages are kept up to this many characters. */
const kept = {pages: 4, characters: 2_000_000}

/** By path. The one that was used last comes last. */
const known = new Map<string, {text: string; page: KnownPage}>()
let characters = 0

export function knownPage(path: string, text: string): KnownPage {
  const old = known.get(path)
  const page = old?.text === text ? old.page : newPage(text)
  characters += text.length - (old?.text.length ?? 0)
  known.delete(path)
  known.set(path, {text, page})
  for (const [oldest, entry] of known) {
    if (known.size <= kept.pages || characters <= kept.characters) break
    known.delete(oldest)
    characters -= entry.text.length
  }
  return page
}

function newPage(text: string): KnownPage {
  const lastTyped = rememberingLast<MarkdownPage>()
  const lastParsed = rememberingLast<ParsedPage | undefined>()
  return {
    typed(parsed) {
      const {text: ordered = text, flavor} = parsed?.document.source ?? {}
      const key = [ordered, flavor?.pipesInCodeSpans] as const
      return lastTyped(key, () => markdownPage(...key))
    },
    parsed(file, formatting) {
      const {processor, options} = formatting
      const site = setupOf(processor).settings?.forFile?.(file)
      const {dataTables, alignTables, reorderSections} = options
      const key = [processor, site, file.cwd, dataTables, alignTables, reorderSections]
      return lastParsed(key, () => parsePage(file, formatting))
    }
  }
}

/** Computes anew when the key changes. A page with a fault is not parsed again for each table either. */
function rememberingLast<Value>(): (key: readonly unknown[], compute: () => Value) => Value {
  let last: ({key: readonly unknown[]} & ({value: Value} | {error: unknown})) | undefined
  return (key, compute) => {
    try {
      if (!last?.key.every((part, index) => part === key[index])) last = {key, value: compute()}
    } catch (error) {
      last = {key, error}
    }
    if ('error' in last) throw last.error
    return last.value
  }
}
