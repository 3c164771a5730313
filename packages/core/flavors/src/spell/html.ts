// HTML that is escaped for a browser, with what the flavor's engine needs beyond that.
import type {Spelling} from './escapes.ts'
import {findSigns} from './find-signs.ts'

export const referenceTo = (character: string): string => `&#${character.charCodeAt(0)};`

/** For a tag in a cell. */
export function escapeAttributes(tag: string, {escapes}: Spelling): string {
  const signs = escapes?.attribute?.signs
  return signs ? tag.replace(/(?<==")[^"]*/g, (value) => value.replace(signs, referenceTo)) : tag
}

/** Each cell is read as blocks, so this would start a list or a heading. */
const blockMarker = /^\s*(?:[-+*|:~]|#+|\(?(?:\d+|[a-z#@]|[ivx]+)[.)])(?=\s|$)/i

/** For a block of HTML. */
export function escapeBetweenTags(html: string, flavor: Spelling): string {
  if (!flavor.readsMarkdownInHtml) return html
  return html.replace(/(?<=>)[^<]+/g, (text) => {
    const signs = findSigns(text, 'text', flavor, {})
    const marker = blockMarker.exec(text)?.[0].length ?? 0
    // A formula or a link can end in another cell.
    const isSign = (character: string, index: number): boolean =>
      (signs.has(index) && character !== '|') ||
      index === marker - 1 ||
      character === '[' ||
      (character === '$' && !/\d/.test(text.charAt(index + 1)))
    return text.replace(/[^\s&]/g, (character, index: number) =>
      isSign(character, index) ? referenceTo(character) : character
    )
  })
}
