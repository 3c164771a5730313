import {type Flavor, smartPunctuation} from '../../flavor.ts'
import {type HeadingIds, withDash, withoutSmart} from '../../heading-ids.ts'
import type {Routes} from '../../routes.ts'
import type {Templates} from '../../templates.ts'

const ids: HeadingIds = {
  slug: (text) =>
    text
      .trim()
      // Go lowers each letter by itself, so a last sigma is σ.
      .replace(/\p{L}/gu, (letter) => letter.toLowerCase())
      .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-') || 'heading',
  repeat: withDash,
  attributes: /\s*\{ *(?:[#.][^\s{}]|[\w-]+=)[^{}]*\}\s*$/,
  countsImages: true,
  dropsAddresses: true,
  footnotes: 'label',
  smart: withoutSmart
}

const routes: Routes = {
  pages: 'folders',
  index: /^_?index$/,
  otherPages: /\.(html?|adoc|org|rst|pdc)$/,
  ignoresCase: true,
  slashNamesFile: true,
  needsAddresses: true,
  hasBundles: true,
  hasShortcodes: true,
  listsTopFolders: true,
  servesOnlyRoot: true
}

const shortcode = /\{\{(<)((?:(?!\{\{|\*\/).)*?)>\}\}|\{\{(%)((?:(?!\{\{|\*\/).)*?)%\}\}/g

const templates: Templates = {
  opener: /\{\{[<%]/,
  // `{{</* a */>}}` shows `{{< a >}}`.
  quote: (code) =>
    templates.opener.test(code.replace(shortcode, ' '))
      ? undefined
      : code.replace(
          shortcode,
          (tag) => `${tag.slice(0, 3)}/*${tag.slice(3, -3)}*/${tag.slice(-3)}`
        ),
  allowsHtml: false
}

export const hugo: Flavor = {
  engine: 'Hugo',
  where: 'in Hugo',
  ids,
  routes,
  escapes: {description: {signs: smartPunctuation}},
  // So it is in Hugo 0.111.
  needsCodeInDescription: true,
  replacedText: smartPunctuation,
  templates
}
