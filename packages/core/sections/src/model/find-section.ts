import {flavors} from '@tidymark/flavors'
import {normalizeName, OptionError, suggesterOf} from '@tidymark/options'
import type {Nodes} from 'mdast'
import {idsOf} from './ids.ts'
import {bareName, hasPath, namesInPath, versionOf} from './names.ts'
import {allSections, flatten, type Section, type Sections} from './sections.ts'

/** Gives the one section that a heading's text, `#slug` or `Parent > Child` names. Those in `near` come first. */
export type FindSection = (name: string, near?: readonly Section[]) => Section

export function findSection(model: Sections, name: string, near?: readonly Section[]): Section {
  return sectionFinder(model)(name, near)
}

/** For many names, in a model that does not change meanwhile. */
export function sectionFinder({document, flavor, code}: Sections): FindSection {
  const all = allSections(document).slice(1)
  const indexBy = (
    namesOf: (section: Section) => (string | undefined)[]
  ): ((name: string) => Section[]) => {
    let index: Map<string | undefined, Section[]> | undefined
    return (wanted) => {
      if (!index) {
        index = new Map()
        for (const section of all)
          for (const name of new Set(namesOf(section)))
            if (!index.get(name)?.push(section)) index.set(name, [section])
      }
      return index.get(wanted) ?? []
    }
  }
  const ids: ReadonlyMap<Nodes, string>[] = []
  const engines = [flavor, flavors.gfm] as const
  const idOf = ({heading}: Section, engine: 0 | 1): string | undefined => {
    ids[engine] ??= idsOf(flatten(document), engines[engine], code)
    return heading && ids[engine].get(heading)
  }
  const byIds = ([0, 1] as const).map((engine) =>
    indexBy((section) => [normalizeName(`#${idOf(section, engine)}`)])
  )
  const byTitle = indexBy(({title}) => [normalizeName(title)])
  const byEndOfPath = indexBy(namesInPath)
  const byBareName = indexBy((section) => [bareName(section) || undefined])
  const byVersion = indexBy((section) => [versionOf(section)])
  const titles = suggesterOf(() => all.map(({title}) => title))

  const describe = (section: Section): string => {
    const {heading, title, parent} = section
    return `"${parent?.heading ? `${parent.title} > ` : ''}${title}" (#${idOf(section, 0) ?? ''}, line ${heading?.position?.start.line})`
  }
  const list = (sections: Section[]): string =>
    sections.slice(0, 20).map(describe).join(', ') + (sections.length > 20 ? ', …' : '')

  /** The sections at the end of a path. Many have a name such as "Options", so the rarest name is where to start. */
  const byPath = (path: string[]): Section[] => {
    const rarest = path.map(byEndOfPath).reduce((a, b) => (b.length <= a.length ? b : a))
    const below = rarest === byEndOfPath(path.at(-1) as string) ? rarest : withInner(rarest)
    return below.filter((section) => hasPath(section, path))
  }

  return (name, near = []) => {
    const wanted = normalizeName(name)
    const path = wanted.split(/\s*>\s*/)
    const exact = [
      ...(wanted.startsWith('#') ? byIds.map((byId) => () => byId(wanted)) : []),
      () => byTitle(wanted),
      () => (path.length > 1 ? byPath(path) : [])
    ]
    const nearOnes = new Set(near)
    const nearFirst = (searches: (() => Section[])[]): (() => Section[])[] => [
      ...(near.length > 0 ? searches : []).map(
        (search) => () => search().filter((section) => nearOnes.has(section))
      ),
      ...searches
    ]
    const found = [
      ...nearFirst(exact),
      ...nearFirst([() => byBareName(wanted)]),
      // `1.1.0` is enough for `[1.1.0] - 2024-01-02`.
      () => byVersion(wanted.replace(/^v/, ''))
    ].reduce<Section[]>((first, next) => (first.length > 0 ? first : next()), [])
    if (found.length === 1) return found[0] as Section
    throw new OptionError(
      found.length > 0
        ? `\`${name}\` names ${found.length} sections: ${list(found)}. Write \`Parent > Child\` or \`#slug\`.`
        : `No section is named \`${name}\`.${titles.didYouMean(name)} There are: ${list(all) || 'none'}.`
    )
  }
}

function withInner(sections: readonly Section[]): Section[] {
  return [...new Set(sections.flatMap((section) => allSections(section)))]
}
