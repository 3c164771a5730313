import type {} from 'mdast-util-to-markdown'
import type {HeadingIds} from './heading-ids.ts'
import type {Include} from './includes.ts'
import type {RawHtml} from './raw-html.ts'
import type {Routes} from './routes.ts'
import type {Spelling} from './spell/escapes.ts'

/** How an engine differs from GFM. Code asks for a trait, never for a flavor's name. */
export interface Flavor extends Spelling {
  /** For messages: its name, and the same as a place. */
  readonly engine: string
  readonly where: string
  readonly ids: HeadingIds
  readonly routes: Routes
  readonly includes?: readonly Include[]
  /** The key of its config, in YAML, under which pages are listed by their paths from the site's root. */
  readonly navigationKey?: string
  /** A search of a folder also takes Quarto and R Markdown files. */
  readonly takesPandocNames?: boolean
  /** A file without front matter is copied, and not built. */
  readonly needsFrontMatter?: boolean
  /** `::: name` stands for the documentation of a module, with its headings. */
  readonly namesModules?: boolean
  /** A list is nested only if it is indented by four spaces. */
  readonly nestsByFour?: boolean
  /** A bare pipe in `$…$` does not end a cell, so two `$` pair across cells. */
  readonly pipesInMath?: boolean
  /** A row with too many cells widens the table. */
  readonly showsExtraCells?: boolean
  /** A cell cannot hold HTML such as `<ul>` or `<p>`. */
  readonly lacksBlocksInCells?: boolean
  /** What becomes of a line without a pipe under a table. In GFM it is a row. */
  readonly lineUnderTable?: 'ends the table' | 'undoes the table'
  /** Rows such as `|---+---|` and `|===|` divide a table. */
  readonly separatorRows?: boolean
  /** The row under a header may have spaces among its dashes. */
  readonly spacesInDelimiter?: boolean
  /** In a table with a longer line, the dashes give the widths of the columns. */
  readonly widthsPastColumn?: number
  /** The content of `!!! note` and its kin is indented. */
  readonly indentedAdmonitions?: boolean
  /** `:::note[Title]{.wide}` and its kin are directives, also in MDX. */
  readonly colonDirectives?: boolean
  /** A heading may end in any attributes, as in `{.wide #id}`, also in MDX. */
  readonly headingAttributes?: boolean
  /** `---` on the first line of a page is a rule. */
  readonly lacksFrontMatter?: boolean
  /** Its regions may have been escaped for another engine, so they are made anew even if they are fresh. */
  readonly remakesData?: boolean
  /** The HTML elements whose content is no Markdown, blank lines or not. */
  readonly rawHtml?: RawHtml
  /** Its parser, where that does not follow CommonMark. `document` knows which lists and tables each one reads otherwise. */
  readonly reader?: 'python-markdown' | 'kramdown' | 'pandoc'
}

export const smartPunctuation = /-{2,}|\.{3,}|>{2,}|['"]/g

/** Whether our parser finds this engine's blocks by itself. The others are parsed behind masks. */
export function readsAsGfm(flavor: Flavor): boolean {
  return !(
    flavor.pipesInCodeSpans ||
    flavor.indentedAdmonitions ||
    flavor.spacesInDelimiter ||
    flavor.lacksFrontMatter
  )
}

declare module 'mdast-util-to-markdown' {
  interface Options {
    /** That of the document that is being printed. */
    flavor?: Flavor | undefined
  }
}
