import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash, withoutSmart} from '../../heading-ids.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'
import type {Escapes} from '../../spell/escapes.ts'
import type {Templates} from '../../templates.ts'
import {includes} from './includes.ts'

const ids: HeadingIds = {
  slug: (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_C} \t-]/gu, '')
      .replace(/[ \t]/g, '-'),
  repeat: withDash,
  attributes: /\s+\{#[a-z][\w:-]*\}\s*$/i,
  attributesBelow: true,
  smart: withoutSmart
}

const routes: Routes = {
  pages: 'by page',
  index: indexOrReadme,
  otherPages: /\.html$/,
  needsAddresses: true,
  needsBase: true,
  allowsSpaces: true,
  // GitHub Pages has jekyll-relative-links on, with no word in the config.
  mayHaveLinkHook: true
}

/** All but its inline elements, those without content, and those that CommonMark keeps raw too. */
const kramdownBlockTags =
  /^(?!(a|abbr|acronym|b|bdo|big|br|button|cite|code|del|dfn|em|i|img|input|ins|kbd|label|mark|option|q|rb|rbc|rp|rt|rtc|ruby|samp|select|small|span|strong|sub|sup|tt|u|var|area|base|col|command|embed|hr|keygen|link|meta|param|source|track|wbr|pre|script|style|textarea)$)/i

// In an address, a title or a description, backslashes stay.
const escapes: Escapes = {
  // A pipe makes a table of a paragraph, `****` is empty emphasis, and a `_` after a digit can start emphasis.
  text: {
    signs: /\||([*_$~])\1{3,}|(?<=\p{N})_+(?=.*_(?![\p{L}\p{N}]))/gu,
    backslashes: '\\*_{}[]()>#+-.!|:"\'$=~',
    paired: '`<'
  },
  // A backtick between two spaces opens no code.
  code: {signs: /^\s/g, backslashes: ''},
  address: {signs: /[\\'" ]/g, backslashes: ''},
  title: {signs: /[\\'<]/g, backslashes: ''},
  description: {backslashes: ''}
}

const templates: Templates = {
  opener: /\{[{%]/,
  // In a code span this would fail on a page that is in `{% raw %}` already, and `<code>` does not.
  quoteFence: (code) => (/\{%-?\s*endraw/.test(code) ? undefined : `{% raw %}${code}{% endraw %}`),
  allowsHtml: true
}

export const jekyll: Flavor = {
  engine: 'Jekyll',
  where: 'in Jekyll',
  ids,
  routes,
  includes,
  pipesInCodeSpans: true,
  showsExtraCells: true,
  lineUnderTable: 'undoes the table',
  separatorRows: true,
  needsFrontMatter: true,
  escapes,
  replacedText: /-{2,}|\.{3,}|>{2,}|['"{]/g,
  templates,
  changedAutolinks: /^[^:]*\+/,
  lacksBlocksInCells: true,
  rawHtml: {tags: kramdownBlockTags, isAtMargin: false},
  reader: 'kramdown'
}
