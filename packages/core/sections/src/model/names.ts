import {normalizeName} from '@tidymark/options'
import type {Section} from './sections.ts'

const emoji = String.raw`[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\p{So}\u200D\uFE0F]|[\d#*]\uFE0F?\u20E3|:[a-z\d_+-]+:`
const ornaments = new RegExp(
  String.raw`^(?:${emoji}|\d+(?:\.\d+)*[.):]?\s|\s)+|(?<!\s)(?:\s*(?:${emoji})){1,20}$`,
  'gu'
)

/** `📦 Install` and `2. Install` as `install`. */
export function bareName({title}: Section): string {
  return normalizeName(title).replace(ornaments, '')
}

/** A `-1` is no part of a name: a move would change it. */
function exactNames({title, heading, slugs}: Section): string[] {
  return heading ? [title, ...slugs.map((slug) => `#${slug}`)].map(normalizeName) : []
}

/** The names that each of these sections can be called by. A bare one counts where it fits no other. */
export function namesAmong(sections: readonly Section[]): (section: Section) => string[] {
  const counts = new Map<string, number>()
  for (const name of sections.map(bareName)) counts.set(name, (counts.get(name) ?? 0) + 1)
  return (section) => {
    const bare = bareName(section)
    return bare && counts.get(bare) === 1 ? [...exactNames(section), bare] : exactNames(section)
  }
}

/** What a section can be called in `Parent > Child`. */
export function namesInPath(section: Section): string[] {
  return [...exactNames(section), bareName(section)]
}

/** Whether a section has the last of these names, and those above it the others, at any distance. The names are normalized. */
export function hasPath(section: Section, names: readonly string[]): boolean {
  const isNamed = (one: Section, name: string | undefined): boolean =>
    namesInPath(one).includes(name as string)
  let left = names.length - 1
  if (!isNamed(section, names[left])) return false
  for (let above = section.parent; above && left > 0; above = above.parent)
    if (isNamed(above, names[left - 1])) left--
  return left === 0
}

/** The version that a changelog's heading starts with, such as `1.1.0` or `2.0.0-rc.1`. */
export function versionOf({title}: Section): string | undefined {
  return /^\W*(?:(?:version|release)\s+|\S+@)?v?(\d+\.\d+\.\d+(?:-[a-z][\w.]*)?)(?![\d.]*\d)/.exec(
    title.toLowerCase()
  )?.[1]
}
