import {flavors} from '@tidymark/flavors'
import {didYouMean, normalizeName, OptionError} from '@tidymark/options'
import {idsOf} from './ids.ts'
import {bareName, hasPath, versionOf} from './names.ts'
import {allSections, flatten, type Section, type Sections} from './sections.ts'

/** The one section that a heading's text, `#slug` or `Parent > Child` names. Those in `near` come first. */
export function findSection(
  {document, flavor, code}: Sections,
  name: string,
  near: readonly Section[] = []
): Section {
  const all = allSections(document).slice(1)
  const wanted = normalizeName(name)
  const ids = wanted.startsWith('#')
    ? [flavor, flavors.gfm].map((engine) => idsOf(flatten(document), engine, code))
    : []
  const path = wanted.split(/\s*>\s*/)
  const tests: ((section: Section) => boolean)[] = [
    ...ids.map(
      (known) =>
        ({heading}: Section) =>
          heading !== undefined && normalizeName(`#${known.get(heading)}`) === wanted
    ),
    ({title}) => normalizeName(title) === wanted,
    (section) => path.length > 1 && hasPath(section, path)
  ]
  const found = [near, all]
    .flatMap((sections) => tests.map((test) => () => sections.filter(test)))
    .concat(
      [near, all].map(
        (sections) => () => sections.filter((section) => wanted && bareName(section) === wanted)
      )
    )
    // `1.1.0` is enough for `[1.1.0] - 2024-01-02`.
    .concat(() => all.filter((section) => versionOf(section) === wanted.replace(/^v/, '')))
    .reduce<Section[]>((first, next) => (first.length > 0 ? first : next()), [])
  if (found.length === 1) return found[0] as Section

  const titles = all.map(({title}) => title)
  const known = idsOf(flatten(document), flavor, code)
  const describe = ({heading, title, parent}: Section): string =>
    `"${parent?.heading ? `${parent.title} > ` : ''}${title}" (#${(heading && known.get(heading)) ?? ''}, line ${heading?.position?.start.line})`
  const list = (sections: Section[]): string =>
    sections.slice(0, 20).map(describe).join(', ') + (sections.length > 20 ? ', …' : '')
  throw new OptionError(
    found.length > 0
      ? `\`${name}\` names ${found.length} sections: ${list(found)}. Write \`Parent > Child\` or \`#slug\`.`
      : `No section is named \`${name}\`.${didYouMean(name, titles)} There are: ${list(all) || 'none'}.`
  )
}
