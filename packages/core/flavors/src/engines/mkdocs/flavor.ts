import type {Flavor} from '../../flavor.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'
import type {Escapes} from '../../spell/escapes.ts'
import {pythonMarkdownIds} from './heading-ids.ts'
import {includes} from './includes.ts'

const routes: Routes = {
  needsBase: true,
  allowsSpaces: true,
  htmlNeedsAddresses: true,
  servesOnlyRoot: true,
  pages: 'folders',
  index: indexOrReadme
}

const pythonBlockTags =
  /^(address|article|aside|blockquote|body|canvas|center|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|group|h[1-6]|header|hgroup|html|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|progress|section|summary|table|tbody|td|tfoot|th|thead|tr|ul|video)$/i

const keys = /\+\+(?=[\w"'-])/g

// With the extensions of pymdownx for `^^a^^`, `==a==`, `++a++`, `~a~`, `***`, `$a$` and `#!py a` in code.
const escapes: Escapes = {
  text: {
    signs: /\^|([*~])\1{2,}/g,
    pairs: new RegExp(`==(?!\\s)|${keys.source}`, 'g'),
    backslashes: '\\`*_{}[]()>#+-.!|'
  },
  // Its search for HTML drops `</>`.
  code: {signs: /^\s*(?:#!|:{3,})[\w#.+-]*\s|<\/>/g},
  // A title can start anywhere in an address.
  address: {signs: /[\\'" $]/g, pairs: keys, backslashes: ''},
  title: {signs: /[\\'$]/g, pairs: keys, backslashes: ''},
  description: {pairs: keys, backslashes: ''},
  attribute: {signs: /\\|\$(?=.*\$)|\[(?=.*\])|\+(?=\+.*\+\+)/g}
}

export const mkdocs: Flavor = {
  engine: 'MkDocs',
  where: 'in MkDocs',
  ids: pythonMarkdownIds,
  routes,
  includes,
  navigationKey: 'nav',
  nestsByFour: true,
  namesModules: true,
  pipesInCodeSpans: true,
  indentedAdmonitions: true,
  spacesInDelimiter: true,
  escapes,
  changedAutolinks: /\+\+/,
  replacedText: /\{/g,
  rawHtml: {tags: pythonBlockTags, isAtMargin: true},
  reader: 'python-markdown'
}
