// The front matter that a new page needs, as the pages around it show.

import {dirname, join} from 'node:path'
import type {FrontMatterFormat} from '@tidymark/engine'
import {isPageName} from '@tidymark/files/names'
import {readFrontMatter, toText} from '@tidymark/formats'
import {DataError, type Notice} from '@tidymark/report'
import {readableEntries} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {searchableText} from './searchable-text.ts'

const mostNeighbours = 50

/** With these, a page is not published. */
const hiding = new Map([
  ['draft', 'true'],
  ['published', 'false']
])

/**
 * For a page at `path` that is split off the text `origin`: the format of the front matter that is to hold its title, if
 * any, and warnings about the keys that only the user can fill in.
 */
export async function frontMatterFor(
  project: Project,
  root: string,
  path: string,
  origin: string
): Promise<{format: FrontMatterFormat | undefined; notices: Notice[]}> {
  const texts = pagesNear(dirname(path), root).map((page) => searchableText(project, page))
  const all = texts.map(keysOf)
  const titled = texts.filter((_, index) => all[index]?.has('title'))
  const {flavor} = (await project.engineFor(path)).siteOf(path)
  const hasTitles = titled.length > 0 && titled.length * 2 >= texts.length
  const isToml = titled.filter((text) => text.startsWith('+++')).length * 2 > titled.length
  const format = hasTitles || flavor.needsFrontMatter ? (isToml ? 'toml' : 'yaml') : undefined

  const common = [...(all[0]?.keys() ?? [])].filter(
    (key) => key !== 'title' && !hiding.has(key) && all.every((keys) => keys.has(key))
  )
  const ofOrigin = keysOf(origin)
  const reasons = [
    ...(common.length > 0
      ? [
          `The pages around this one have \`${common.join('`, `')}\` in their front matter. Add what this page needs.`
        ]
      : []),
    ...(ofOrigin.has('title') && !format
      ? ['The old page has its `title` in front matter. Add one here if this page needs it.']
      : []),
    ...[...hiding].flatMap(([key, value]) =>
      ofOrigin.get(key) === value
        ? `The old page has \`${key}: ${value}\`, and this one does not, so it will be published.`
        : []
    )
  ]
  const notices = reasons.map(
    (reason): Notice => ({ruleId: 'left-behind', severity: 'warning', place: undefined, reason})
  )
  return {format, notices}
}

/** Those of the nearest folder that has any. A README is often no page of the site. */
function pagesNear(folder: string, root: string): string[] {
  const names = readableEntries(folder)
    .filter((entry) => entry.isFile() && isPageName(entry.name) && !/^readme\./i.test(entry.name))
    .map(({name}) => name)
  if (names.length === 0 && folder !== root && dirname(folder) !== folder)
    return pagesNear(dirname(folder), root)
  return names
    .sort()
    .slice(0, mostNeighbours)
    .map((name) => join(folder, name))
}

export const isDraft = (text = ''): boolean => keysOf(text).get('draft') === 'true'

function keysOf(text: string): Map<string, string> {
  try {
    return new Map(readFrontMatter(text).matter.pairs.map(([key, value]) => [key, toText(value)]))
  } catch (error) {
    // Front matter that cannot be read shows nothing of what a page needs.
    if (error instanceof DataError) return new Map()
    throw error
  }
}
