import {slug} from 'github-slugger'
import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'
import {includes} from './includes.ts'

const ids: HeadingIds = {
  slug: (text) => slug(text),
  repeat: withDash,
  skipsLevelOne: true,
  attributes: /\s*\{#[^{}]+\}\s*$/,
  countsImages: true
}

const routes: Routes = {
  pages: 'either',
  index: indexOrReadme,
  otherPages: /\.[jt]sx?$/,
  filesFromRoot: true
}

export const docusaurus: Flavor = {
  engine: 'Docusaurus',
  where: 'in Docusaurus',
  ids,
  routes,
  includes,
  colonDirectives: true,
  // It reads `.md` as MDX too.
  replacedText: /\{/g,
  // Its emoji are found after the escapes are read.
  lostText: /:(?:[a-z][\w+-]*|[+-]1):(?!\w)/,
  changedAutolinks: /^/
}
