import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash, withoutSmart} from '../../heading-ids.ts'
import {fileRoutes} from '../../routes.ts'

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
  specialCharacters: '^',
  reader: 'pandoc'
}
