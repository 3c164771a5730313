import {slug} from 'github-slugger'
import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'

const ids: HeadingIds = {
  slug: (text) => slug(text),
  repeat: withDash,
  attributes: /\s*\{#[^{}]+\}\s*$/,
  countsImages: true
}

const routes: Routes = {
  name: 'docusaurus',
  pages: 'either',
  index: indexOrReadme,
  folderNameIsIndex: true,
  filesFromRoot: true,
  // `01-intro` is `intro`, but `2024-01-notes` and `1.2-notes` stay.
  segment: (name) => name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s\d])/, ''),
  frontMatter: {whole: ['slug'], last: ['slug', 'id']},
  staticFolders: ['static', 'website/static']
}

export const docusaurus: Flavor = {
  engine: 'Docusaurus',
  where: 'in Docusaurus',
  ids,
  routes,
  colonDirectives: true,
  // It reads `.md` as MDX too.
  replacedText: /\{/g,
  // Its emoji are found after the escapes are read.
  lostText: /:(?:[a-z][\w+-]*|[+-]1):(?!\w)/,
  changedAutolinks: /^/
}
