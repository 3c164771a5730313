import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash, withoutSmart} from '../../heading-ids.ts'
import {fileRoutes} from '../../routes.ts'
import type {Escapes} from '../../spell/escapes.ts'

const ids: HeadingIds = {
  slug: (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\s_.-]/gu, '')
      .trim()
      .replace(/\s+/g, '-')
      .replace(/^\P{L}+/u, '') || 'section',
  repeat: withDash,
  attributes: /\s*\{\s*(?:[#.][\p{L}\d]|-[\s}]|[\w-]+=)[^{}]*\}?\s*$/u,
  countsImages: true,
  footnotes: 'label',
  smart: withoutSmart
}

const smartPunctuation = /-{2,}|\.{3,}|['"]/g

// `\Word` is TeX, `@name` a citation and `^a^` raised. A row is searched for TeX, math and tags before it is split.
// In `a__b`, only the first underscore is inside a word, and so with `@` in `a@b@c`.
const signs =
  /[\\^]|_{2,}|(?<![\p{L}\p{N}])@(?=[\p{L}\p{N}_*{]|$)|@(?<=@[^\s@]*@)(?=[\p{L}\p{N}])/gu
const escapes: Escapes = {
  text: {signs},
  address: {signs: /[\\$"']/g},
  title: {signs: /[\\$<]/g},
  description: {signs: new RegExp(`${signs.source}|${smartPunctuation.source}`, 'gu')}
}

export const pandoc: Flavor = {
  engine: 'Pandoc',
  where: 'in Pandoc',
  ids,
  takesPandocNames: true,
  routes: fileRoutes,
  pipesInCodeSpans: true,
  pipesInMath: true,
  lineUnderTable: 'ends the table',
  widthsPastColumn: 72,
  escapes,
  lacksBlocksInCells: true,
  readsMarkdownInHtml: true,
  replacedText: smartPunctuation,
  reader: 'pandoc'
}
