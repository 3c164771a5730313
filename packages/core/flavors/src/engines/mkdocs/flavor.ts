import type {Flavor} from '../../flavor.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'
import {pythonMarkdownIds} from './heading-ids.ts'

const routes: Routes = {
  name: 'mkdocs',
  htmlNeedsAddresses: true,
  servesOnlyRoot: true,
  pages: 'folders',
  index: indexOrReadme,
  staticFolders: []
}

const pythonBlockTags =
  /^(address|article|aside|blockquote|body|canvas|center|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|group|h[1-6]|header|hgroup|html|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|progress|section|summary|table|tbody|td|tfoot|th|thead|tr|ul|video)$/i

export const mkdocs: Flavor = {
  engine: 'MkDocs',
  where: 'in MkDocs',
  ids: pythonMarkdownIds,
  routes,
  nestsByFour: true,
  namesModules: true,
  pipesInCodeSpans: true,
  indentedAdmonitions: true,
  spacesInDelimiter: true,
  specialCharacters: '{^',
  escapable: '\\`*_{}[]()>#+-.!|',
  rawHtml: {tags: pythonBlockTags, isAtMargin: true},
  reader: 'python-markdown'
}
