import type {Templates} from '../templates.ts'

/** Where a value stands. A `label` is the text of a link, and a `description` is that of an image. */
export type Place = 'text' | 'code' | 'label' | 'address' | 'title' | 'description' | 'attribute'

/** How an engine differs from GFM in one place. */
interface PlaceEscapes {
  /** A global pattern for what else has a meaning there. Each character of a match is escaped. */
  signs?: RegExp
  /** A global pattern for two characters that open something, if the same two follow. So `C++` can stay. */
  pairs?: RegExp
  /** The only punctuation that a backslash escapes there. The rest is a character reference, or `%XX` in an address. */
  backslashes?: string
  /** A backslash escapes these too, but a table still pairs them across its pipes. */
  paired?: string
}

/**
 * A label is escaped as text. In code, `signs` is what a code span cannot hold, and `backslashes` counts inside
 * `<code>` and its kin.
 */
export type Escapes = Partial<Record<Exclude<Place, 'label'>, PlaceEscapes>>

/** The traits of a flavor that decide how a value is written. */
export interface Spelling {
  readonly escapes?: Escapes
  /**
   * A global pattern for what the engine replaces in text, and authors count on: its typography, emoji and attributes.
   * Each character of a match is escaped.
   */
  readonly replacedText?: RegExp
  /** What it may replace in text, however that is written. */
  readonly lostText?: RegExp
  /** It leaves out each escaped character of an image's description, so such an image needs a tag. */
  readonly dropsEscapesInDescription?: boolean
  /** It may show the escapes of an image's description. It does show the text of a code span there. */
  readonly needsCodeInDescription?: boolean
  /** It reads Markdown between the tags of an HTML table. */
  readonly readsMarkdownInHtml?: boolean
  readonly templates?: Templates
  /** A bare pipe in a code span does not end a cell, and `\|` there shows its backslash. */
  readonly pipesInCodeSpans?: boolean
  /** A web address that matches is not shown as typed between `<` and `>`. */
  readonly changedAutolinks?: RegExp
  /** Nor is it when it stands bare. */
  readonly changesBareAddresses?: boolean
}

/** What stands around a value. Without it, the value is all that a table cell holds. */
export interface Around {
  /** The character on each side, unless the value starts or ends its parent. */
  before?: string | undefined
  after?: string | undefined
  /** A sign in the value may find a partner outside it, as `*` does in `**a***`. */
  hasNeighbours?: boolean | undefined
  /** It is outside a table, so a pipe is no sign. */
  isProse?: boolean | undefined
  /** Its author has written for the engine, so template tags and `replacedText` stay. */
  keepsTags?: boolean | undefined
  /** The text stands in `<code>`, `<kbd>` or their kin, whose content is no Markdown to some engines. */
  isInCode?: boolean | undefined
  /** The punctuation that has a meaning to the page's syntax extensions, such as `{` in MDX. */
  extensions?: string | undefined
  /** A link needs a label, as in MDX. */
  lacksAutolinks?: boolean | undefined
  /** The offsets of a text that Markdown needs escaped, where the caller knows them. */
  marked?: ReadonlySet<number> | undefined
  /** The quote around a title. */
  quote?: '"' | "'" | undefined
}
