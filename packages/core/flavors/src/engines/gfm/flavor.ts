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

/** For an engine that we do not know. Astro and Eleventy are known by their configs. */
const routes: Routes = {pages: 'either', index: indexOrReadme, ignoresCase: true}

export const gfm: Flavor = {engine: 'GitHub', where: 'on GitHub', ids, routes}
