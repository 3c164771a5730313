import type {Edit} from '@tidymark/report'
import type {Link} from './link.ts'

/** The edits that give a link another path or id, in its own spelling. Returns undefined if it cannot hold them. */
export function editsOfLink(
  link: Link,
  text: string,
  {path, id}: {path: string; id: string | undefined}
): Edit[] | undefined {
  const place = link.place()
  if (!place) return
  const edits: Edit[] = []
  const isUrl = link.syntax === 'url' || link.syntax === 'route'
  const spell = (part: string, typed: string): string => {
    if (!isUrl) return part
    const keepsSpaces = place.isEnclosed && !typed.includes('%')
    const escaped = part.replace(keepsSpaces ? /[%#?<>"'|]/g : /[%#?<>"'|\s()]/g, percentOf)
    return /%[89a-f]/i.test(typed) ? escaped.replace(/[^ -~]+/gu, encodeURIComponent) : escaped
  }
  if (path !== link.path) {
    const typed = text.slice(place.path.start, place.path.end)
    // Of `src=*.md`, the path is the nothing in front.
    const spelled = spell(typed ? path : path.replace(/^\.\//, ''), typed)
    const needsQuotes = link.syntax === 'src' && !place.isEnclosed && /\s/.test(spelled)
    if (!isUrl && /["[\]|{}]/.test(spelled.replace(link.path, ''))) return
    edits.push({...place.path, text: (needsQuotes ? '"' : '') + spelled})
    if (needsQuotes) edits.push({...place.id, text: '"'})
  }
  if (id !== link.id) {
    if (link.syntax === 'wiki' && /[[\]|#^]/.test(id ?? '')) return
    const typed = text.slice(place.id.start, place.id.end)
    edits.push({...place.id, text: id === undefined ? '' : `#${spell(id, typed)}`})
  }
  return edits
}

function percentOf(character: string): string {
  const code = character.charCodeAt(0)
  return code < 128
    ? `%${code.toString(16).toUpperCase().padStart(2, '0')}`
    : encodeURIComponent(character)
}
