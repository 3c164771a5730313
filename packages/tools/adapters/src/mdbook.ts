import {existsSync, readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {Project} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import {askWorker} from './ask-worker.ts'
import {buildPage} from './build-page.ts'
import {reportBuild} from './report-build.ts'

/** An item may also be a separator, or the title of a part. */
interface Item {
  Chapter?: {content: string; source_path?: string | null; sub_items: Item[]}
}

type Input = [
  context: {root: string; config: {book?: {src?: string}}},
  /** mdBook 0.4 calls the items `sections`. */
  book: {items?: Item[]; sections?: Item[]}
]

/** Take what mdBook hands to a preprocessor, and return the book with each chapter built. It throws on bad data. */
export async function preprocessBook(json: string, config: string | undefined): Promise<string> {
  const [context, book] = readInput(json)
  const folder = resolve(context.root, context.config.book?.src ?? 'src')
  const runsCode = codeTest(config)
  const buildAll = async (items: readonly Item[]): Promise<void> => {
    for (const {Chapter: chapter} of items) {
      if (!chapter) continue
      // A draft has no file, and nor has a chapter that another preprocessor made.
      const path = resolve(folder, chapter.source_path ?? 'chapter.md')
      const {content: text} = chapter
      const page = {path, config, text, host: {flavor: 'mdbook'} as const}
      // Only in a thread can code that never finishes be left behind.
      const built = runsCode(path) ? askWorker('buildPage', page) : await buildPage(page)
      const typed = existsSync(path) ? readFileSync(path, 'utf8') : text
      chapter.content = reportBuild(built, {path, typed, given: text})
      await buildAll(chapter.sub_items)
    }
  }
  await buildAll(book.items ?? book.sections ?? [])
  return JSON.stringify(book)
}

/** Tells whether building a page would run a JavaScript config or a plugin, and runs neither. */
function codeTest(config: string | undefined): (path: string) => boolean {
  let hasScript = false
  const onSkippedCode = (): void => {
    hasScript = true
  }
  const {configs} = new Project({config, onSkippedCode})
  return (path) => Boolean(configs.locateNow(path).config.options.plugins?.length) || hasScript
}

function readInput(json: string): Input {
  const failure = new Failure(
    'Expected a book from mdBook on standard input. Name `tidymark --mdbook` as the `command` of `[preprocessor.tidymark]` in book.toml.'
  )
  let input: Input | null
  try {
    input = JSON.parse(json)
  } catch {
    throw failure
  }
  if (typeof input?.[0]?.root !== 'string' || !input[0].config || !input[1]) throw failure
  return input
}
