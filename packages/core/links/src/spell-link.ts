import {percentOf, type Spelling, spell} from '@tidymark/flavors/spell'
import type {Edit} from '@tidymark/report'
import type {Link} from './link.ts'

/** A link may stand in an HTML attribute too, where a backslash is no escape. */
const anywhere: Spelling = {escapes: {address: {signs: /["'\\]/g, backslashes: ''}}}

/**
 * The edits that give a link another path or id, in its own spelling. Returns undefined if it cannot hold them.
 * With `isInPageList`, no percent escape is written but `%20`: mdBook decodes no other in `SUMMARY.md`.
 */
export function editsOfLink(
  link: Link,
  text: string,
  {path, id}: {path: string; id: string | undefined},
  isInPageList = false
): Edit[] | undefined {
  const place = link.place()
  if (!place || (isInPageList && /[%#?]/.test(path))) return
  if (link.include)
    return link.include.syntax.takes.test(path) ? [{...place.path, text: path}] : undefined
  const edits: Edit[] = []
  const isUrl = link.syntax === 'url' || link.syntax === 'route'
  const spellPart = (part: string, typed: string): string => {
    if (!isUrl) return part
    const keepsSpaces = place.isEnclosed && !typed.includes('%')
    if (isInPageList)
      return part.replace(/[()<>\\]/g, '\\$&').replaceAll(' ', keepsSpaces ? ' ' : '%20')
    const address = part.replace(/[%#?]/g, percentOf)
    const escaped = spell(
      keepsSpaces ? address : address.replace(/[\s()]/g, percentOf),
      'address',
      anywhere
    ).replace(/^<|>$/g, '')
    return /%[89a-f]/i.test(typed) ? escaped.replace(/[^ -~]+/gu, encodeURIComponent) : escaped
  }
  if (path !== link.path) {
    const typed = text.slice(place.path.start, place.path.end)
    // Of `src=*.md`, the path is the nothing in front.
    const needsDot = typed || (isUrl && path === './')
    const spelled = spellPart(needsDot ? path : path.replace(/^\.\//, ''), typed)
    const needsQuotes = link.syntax === 'src' && !place.isEnclosed && /\s/.test(spelled)
    if (!isUrl && /["[\]|{}]/.test(spelled.replace(link.path, ''))) return
    edits.push({...place.path, text: (needsQuotes ? '"' : '') + spelled})
    if (needsQuotes) edits.push({...place.id, text: '"'})
  }
  if (id !== link.id) {
    if (link.syntax === 'wiki' && /[[\]|#^]/.test(id ?? '')) return
    const typed = text.slice(place.id.start, place.id.end)
    edits.push({...place.id, text: id === undefined ? '' : `#${spellPart(id, typed)}`})
  }
  return edits
}
