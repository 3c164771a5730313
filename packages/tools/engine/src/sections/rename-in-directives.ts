import {type Document, directivesOf, inlineDirectives, spanOf} from '@tidymark/document'
import {camelKey, normalizeName, OptionError, scanPairs, splitList} from '@tidymark/options'
import {keysOf} from '@tidymark/presets'
import {type Edit, type Notice, report} from '@tidymark/report'
import {allSections, findSection, namesAmong, type Section, type Sections} from '@tidymark/sections'

/** The edits for the directives that name a section, as `order="Install, Usage"` does. */
export function renameInDirectives(
  {blocks, source}: Document,
  model: Sections,
  section: Section,
  renamed: Section,
  notices: Notice[]
): Edit[] {
  const all = allSections(model.document)
  const [oldNames, newNames] = [section, renamed].map((one) => namesAmong([one])(one))
  const hasNamesake = all.some(
    (one) => one !== section && normalizeName(one.title) === normalizeName(section.title)
  )
  const newId = `#${renamed.slugs[1]}`
  const isOldName = (name: string): boolean =>
    Boolean(oldNames?.includes(normalizeName(name)) && !newNames?.includes(normalizeName(name)))
  const spell = (old: string): string =>
    old.startsWith('#') || /["',>]|--|\*\//.test(renamed.title) ? newId : renamed.title

  const directives = blocks.flatMap((block) => [...directivesOf(block), ...inlineDirectives(block)])
  return directives.flatMap(({node, name}) => {
    const {start, end} = spanOf(node)
    const owner = all.findLast(({heading}) => !heading || spanOf(heading).start <= start) as Section
    /** With two sections of one name, the place of the directive tells which it means. */
    const meansIt = (path: string): boolean => {
      const near = [...owner.children, ...(owner.parent?.children ?? [])]
      try {
        return (
          findSection(model, path, name === 'reorder-sections' ? owner.children : near) === section
        )
      } catch (error) {
        if (!(error instanceof OptionError)) throw error
        const reason = `This directive names \`${path}\`, as several sections were called. Check that it still means the right ones.`
        report(notices, 'warning', 'left-behind', node.position, reason)
        return false
      }
    }
    const typed = source.text
      .slice(start, end)
      .replace(/(-->|\*\/\s*\}?|\})\s*$/, '')
      .replace('{', ' ')
    return scanPairs(typed).flatMap(({key, value = '', valueStart, isQuoted}): Edit | [] => {
      const option = keysOf(name)[camelKey(key)]
      if (option?.names !== 'sections') return []
      let text = value
      let from = 0
      for (const item of option.isList ? splitList(value) : [value]) {
        const parts = item.split(/(\s*>\s*)/)
        const renamedItem = parts
          .map((part, index) => {
            const isMeant =
              isOldName(part) && (!hasNamesake || meansIt(parts.slice(0, index + 1).join('')))
            return isMeant ? spell(part) : part
          })
          .join('')
        from = text.indexOf(item, from)
        text = text.slice(0, from) + renamedItem + text.slice(from + item.length)
        from += renamedItem.length
      }
      if (text === value) return []
      const place = {start: start + valueStart, end: start + valueStart + value.length}
      return {...place, text: !isQuoted && /\s/.test(text) ? `"${text}"` : text}
    })
  })
}
