// The addresses that `permalinks` in Hugo's config gives the pages of a section.
import type {Disk} from '@tidymark/files'
import {configsAbove} from '../../configs-above.ts'
import {hugoConfigName} from './config.ts'

/** For a section's name, the pattern of its addresses. The key is `page posts` or `section posts`. */
function readPatterns(root: string, disk: Disk): Map<string, string> {
  const patterns = new Map<string, string>()
  for (const {name, text} of configsAbove(root, hugoConfigName, disk)) {
    const settings = name.startsWith('permalinks') ? [text] : (text.match(permalinkSettings) ?? [])
    for (const setting of settings) {
      let kind = 'page'
      for (const [, heading, key, pattern] of setting.matchAll(permalinkEntry)) {
        if (heading) kind = heading
        else if (pattern) patterns.set(`${kind} ${key?.toLowerCase()}`, pattern)
      }
    }
  }
  return patterns
}

/** A table of TOML, an object in braces, or an indented block of YAML. */
const permalinkSettings =
  /^[ \t]*\[permalinks\b.*(?:\r?\n(?![ \t]*\[).*)*|^[ \t{]*"?permalinks"?\s*[:=]\s*\{(?:[^{}]|\{[^{}]*\})*\}|^permalinks:.*(?:\r?\n(?:[ \t#].*|$))*/gim
const permalinkEntry =
  /#.*|\b(page|section|term|taxonomy)(?:\]|"?[ \t]*[:=][ \t]*(?:\{|$))|([\w/-]+)["']?[ \t]*[:=][ \t]*["']?([\w/:][^\s"',}]*)/gm

const known = new WeakMap<Disk, {root: string; patterns: Map<string, string>}>()

/**
 * `folders` lead from the root to the page, and `name` is the page's without its endings. Returns undefined if no
 * pattern applies. A part that cannot be worked out stays as `{{part}}`, which no link matches.
 */
export function permalinkOf(
  folders: readonly string[],
  name: string,
  matter: (key: string) => string | undefined,
  root: string,
  disk: Disk
): string | undefined {
  if (known.get(disk)?.root !== root) known.set(disk, {root, patterns: readPatterns(root, disk)})
  const parents = name === 'index' ? folders.slice(0, -1) : folders
  const kind = name === '_index' ? 'section' : 'page'
  const pattern = known.get(disk)?.patterns.get(`${kind} ${parents[0]?.toLowerCase() ?? '/'}`)
  if (!pattern) return
  const filename = /^_?index$/.test(name) ? folders.at(-1) : name
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(matter('date') ?? '') ?? []
  const [slug, title] = [matter('slug'), matter('title')]
  const lastSection = parents.findLastIndex(
    (_, index) =>
      index === 0 || disk.list([root, ...parents.slice(0, index + 1)].join('/'))?.has('_index.md')
  )
  const values: Record<string, string | undefined> = {
    year,
    month,
    day,
    title,
    filename,
    contentbasename: filename,
    slug: slug ?? title,
    slugorfilename: slug ?? filename,
    slugorcontentbasename: slug ?? filename,
    section: parents[0] ?? '',
    sections: parents.slice(0, lastSection + 1).join('/')
  }
  return pattern.replace(/:(\w+(?:\[[^\]]*\])?)/g, (_, part: string) =>
    Object.hasOwn(values, part) && values[part] !== undefined ? urlize(values[part]) : `{{${part}}}`
  )
}

const urlize = (text: string): string =>
  text
    .replace(/[^\p{L}\p{M}\p{N}\s._+~@#/-]/gu, '')
    .trim()
    .replace(/\s*-\s*|\s+/g, '-')
