import {findVersion} from '@tidymark/values'
import {allSections, type Section} from '../model/sections.ts'
import {inOrder, type Order} from './sort-sections.ts'

/** `[2.0.1](…)`, `Version 2.0.1` and `saw@2.0.1` are releases. `Drop Node 18.1` is none. */
function releaseOf({title}: Section): number[] | undefined {
  const isRelease = /^\W*((version|release)\s+|\S+@|\d{4}-\d\d-\d\d\W+)?v?\d+\.\d/i.test(title)
  return isRelease ? findVersion(title)?.numbers : undefined
}

/**
 * Some changelogs give `#` to a minor release and `##` to a patch. Then 1.0.1 is a subsection of
 * 2.0.0, and no order of sections is right. For such a one: whether its releases are in order.
 */
export function mixedVersions(
  parent: Section,
  {sort, compare, locale}: Order
): {isInOrder: boolean} | undefined {
  if (!sort || compare || !/semver|date/.test(sort)) return
  // The title of such a changelog is a sibling of its releases.
  const isTitle =
    parent.depth === 1 && !releaseOf(parent) && parent.parent?.children.some(releaseOf)
  const scope = isTitle ? (parent.parent as Section) : parent
  const first = scope.children.findIndex(releaseOf)
  if (first === -1) return
  const holdsOther = (section: Section, index: number): boolean => {
    const release = releaseOf(section)
    const inner = allSections(section)
      .slice(1)
      .map(releaseOf)
      .filter((numbers) => numbers !== undefined)
    return release
      ? inner.some((numbers) => release.some((number, at) => number !== numbers[at]))
      : index < first && inner.length > 0
  }
  const depths = new Set(scope.children.filter(releaseOf).map(({depth}) => depth))
  if (depths.size === 1 && !scope.children.some(holdsOther)) return
  const releases = allSections(scope).slice(1).filter(releaseOf)
  return {
    isInOrder: inOrder(releases, {sort, locale}).every(
      (section, index) => section === releases[index]
    )
  }
}

export const outOfOrder =
  'the versions are out of order, but they stand on several levels. Give them all one level'
