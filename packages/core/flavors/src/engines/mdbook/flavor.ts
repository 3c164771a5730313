import {type Flavor, smartPunctuation} from '../../flavor.ts'
import {anyAttributes, type HeadingIds, withDash} from '../../heading-ids.ts'
import {fileRoutes, type Routes} from '../../routes.ts'
import type {Templates} from '../../templates.ts'
import {includes} from './includes.ts'

const ids: HeadingIds = {
  slug: (text) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')
      .replace(/\s/g, '-'),
  repeat: withDash,
  attributes: anyAttributes,
  smart: (text) => text.replace(/-{2,}/g, ''),
  footnotes: 'number'
}

const routes: Routes = {
  ...fileRoutes,
  leavesSiteByFile: true,
  servesOnlyRoot: true,
  readmeBecomesIndex: true,
  pageList: 'SUMMARY.md'
}

const templates: Templates = {opener: /\{\{\s*#/, allowsHtml: true}

export const mdbook: Flavor = {
  engine: 'mdBook',
  where: 'in mdBook',
  ids,
  routes,
  includes,
  lacksFrontMatter: true,
  escapes: {description: {signs: smartPunctuation}},
  replacedText: smartPunctuation,
  templates
}
