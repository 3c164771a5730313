import {slug} from 'github-slugger'
import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import {indexOrReadme, type Routes} from '../../routes.ts'

const ids: HeadingIds = {
  slug: (text) => slug(text),
  repeat: withDash,
  attributes: /\s*\{ ?#[^\s{}]+(?: [^{}]*)?\}\s*$/,
  footnotes: 'number',
  isGitHub: true
}

/** For an engine that has no flavor of its own, such as Astro or Eleventy. */
const routes: Routes = {
  name: 'any',
  pages: 'either',
  index: indexOrReadme,
  ignoresCase: true,
  frontMatter: {whole: ['permalink', 'url', 'slug'], last: []},
  staticFolders: ['public', 'static']
}

export const gfm: Flavor = {engine: 'GitHub', where: 'on GitHub', ids, routes}
