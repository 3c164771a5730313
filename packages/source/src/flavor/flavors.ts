import type {} from 'mdast-util-to-markdown'
import type {RawHtml} from '../protect/raw-html.ts'
import type {Original} from '../snapshot.ts'
import {
  docusaurusIds,
  githubIds,
  type HeadingIds,
  hugoIds,
  kramdownIds,
  mdbookIds,
  pandocIds,
  pythonMarkdownIds,
  vitepressIds
} from './heading-ids.ts'
import {isKramdownTable, kramdownText} from './kramdown.ts'
import type {FlavorName} from './names.ts'
import {isPandocTable, pandocText} from './pandoc.ts'
import {pythonMarkdownText} from './python-markdown.ts'
import type {Routes} from './routes.ts'
import {
  anyRoutes,
  docusaurusRoutes,
  fileRoutes,
  hugoRoutes,
  jekyllRoutes,
  mdbookRoutes,
  mkdocsRoutes,
  vitepressRoutes
} from './routes.ts'
import {hugoTemplates, mdbookTemplates, type Templates, vitepressTemplates} from './templates.ts'

/** How an engine differs from GFM. Code asks for a trait, never for a flavor's name. */
export interface Flavor {
  /** For messages: its name, and the same as a place. */
  readonly engine: string
  readonly where: string
  readonly ids: HeadingIds
  readonly routes: Routes
  /** A search of a folder also takes Quarto and R Markdown files. */
  readonly takesPandocNames?: boolean
  /** `::: name` stands for the documentation of a module, with its headings. */
  readonly namesModules?: boolean
  /** A list is nested only if it is indented by four spaces. */
  readonly nestsByFour?: boolean
  /** A bare pipe in a code span does not end a cell, and `\|` there shows its backslash. */
  readonly pipesInCodeSpans?: boolean
  /** Nor does one in `$…$`. */
  readonly pipesInMath?: boolean
  /** A row with too many cells widens the table. */
  readonly showsExtraCells?: boolean
  /** What becomes of a line without a pipe under a table. In GFM it is a row. */
  readonly lineUnderTable?: 'ends the table' | 'undoes the table'
  /** Rows such as `|---+---|` and `|===|` divide a table. */
  readonly separatorRows?: boolean
  /** The row under a header may have spaces among its dashes. */
  readonly spacesInDelimiter?: boolean
  /** Whether these lines, which are a paragraph in GFM, are a table. */
  readonly isOwnTable?: (lines: readonly string[]) => boolean
  /** In a table with a longer line, the dashes give the widths of the columns. */
  readonly widthsPastColumn?: number
  /** The content of `!!! note` and its kin is indented. */
  readonly indentedAdmonitions?: boolean
  /** The punctuation that has a meaning in text here, and none in GFM. */
  readonly specialCharacters?: string
  /** The only punctuation that a backslash escapes. In GFM it escapes all. */
  readonly escapable?: string
  /** What its typography or its emoji would replace in text. Each character of a match is escaped. */
  readonly replacedText?: RegExp
  readonly templates?: Templates
  /** Its regions may have been escaped for another engine, so they are made anew even if they are fresh. */
  readonly remakesData?: boolean
  /** The HTML elements whose content is no Markdown, blank lines or not. */
  readonly rawHtml?: RawHtml
  /** The lists and tables of a document that are plain text to this engine, or other ones. */
  readonly findPlainText?: (root: Original) => ReadonlySet<Original>
}

const pythonBlockTags =
  /^(address|article|aside|blockquote|body|canvas|center|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|group|h[1-6]|header|hgroup|html|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|progress|section|summary|table|tbody|td|tfoot|th|thead|tr|ul|video)$/i

/** All but its inline elements, those without content, and those that CommonMark keeps raw too. */
const kramdownBlockTags =
  /^(?!(a|abbr|acronym|b|bdo|big|br|button|cite|code|del|dfn|em|i|img|input|ins|kbd|label|mark|option|q|rb|rbc|rp|rt|rtc|ruby|samp|select|small|span|strong|sub|sup|tt|u|var|area|base|col|command|embed|hr|keygen|link|meta|param|source|track|wbr|pre|script|style|textarea)$)/i

const smartPunctuation = /-{2,}|\.{3,}|>{2,}|['"]/g

export const flavors: Record<FlavorName, Flavor> = {
  gfm: {engine: 'GitHub', where: 'on GitHub', ids: githubIds, routes: anyRoutes},
  mkdocs: {
    engine: 'MkDocs',
    where: 'in MkDocs',
    ids: pythonMarkdownIds,
    routes: mkdocsRoutes,
    nestsByFour: true,
    namesModules: true,
    pipesInCodeSpans: true,
    indentedAdmonitions: true,
    spacesInDelimiter: true,
    specialCharacters: '{^',
    escapable: '\\`*_{}[]()>#+-.!|',
    rawHtml: {tags: pythonBlockTags, isAtMargin: true},
    findPlainText: pythonMarkdownText
  },
  jekyll: {
    engine: 'Jekyll',
    where: 'in Jekyll',
    ids: kramdownIds,
    routes: jekyllRoutes,
    pipesInCodeSpans: true,
    showsExtraCells: true,
    lineUnderTable: 'undoes the table',
    separatorRows: true,
    specialCharacters: '{',
    escapable: '\\`*_{}[]()<>#+-.!|:"\'$=~',
    isOwnTable: isKramdownTable,
    rawHtml: {tags: kramdownBlockTags, isAtMargin: false},
    findPlainText: kramdownText
  },
  pandoc: {
    engine: 'Pandoc',
    where: 'in Pandoc',
    ids: pandocIds,
    takesPandocNames: true,
    routes: fileRoutes,
    pipesInCodeSpans: true,
    pipesInMath: true,
    lineUnderTable: 'ends the table',
    widthsPastColumn: 72,
    specialCharacters: '^',
    isOwnTable: isPandocTable,
    findPlainText: pandocText
  },
  vitepress: {
    engine: 'VitePress',
    where: 'in VitePress',
    ids: vitepressIds,
    routes: vitepressRoutes,
    // Vue gets `\{` as `{`, and an include is found behind `\<`.
    specialCharacters: '{',
    escapable: '!"#$%&\'()*+,-./:;=>?@[\\]^_`|}~',
    // `:tada:`, and faces such as `:)` and `8-)`.
    replacedText:
      /:(?=[\w+-]+:)|(?<![\p{L}\p{N}])[:;=](?=[-,']?[()|/\\*$@DOPSZopsz](?![\p{L}\p{N}/]))|(?<=(?<![\p{L}\p{N}])[8BxX0oO]:?)[-:](?=-?\))/gu,
    templates: vitepressTemplates
  },
  hugo: {
    engine: 'Hugo',
    where: 'in Hugo',
    ids: hugoIds,
    routes: hugoRoutes,
    replacedText: smartPunctuation,
    templates: hugoTemplates
  },
  docusaurus: {
    engine: 'Docusaurus',
    where: 'in Docusaurus',
    ids: docusaurusIds,
    routes: docusaurusRoutes,
    // It reads `.md` as MDX too.
    specialCharacters: '{'
  },
  mdbook: {
    engine: 'mdBook',
    where: 'in mdBook',
    ids: mdbookIds,
    routes: mdbookRoutes,
    replacedText: smartPunctuation,
    templates: mdbookTemplates
  }
}

/** Whether our parser finds this engine's blocks by itself. The others are parsed behind masks. */
export function readsAsGfm(flavor: Flavor): boolean {
  return !(flavor.pipesInCodeSpans || flavor.indentedAdmonitions || flavor.spacesInDelimiter)
}

declare module 'mdast-util-to-markdown' {
  interface State {
    /** That of the document that keep-source is printing. */
    flavor?: Flavor
  }
}
