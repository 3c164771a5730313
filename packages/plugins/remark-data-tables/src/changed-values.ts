// The values that the page's engine does not show as they are, however they are written.
import type {Source} from '@tidymark/document'
import {parseInline} from '@tidymark/table/markdown'
import {type Cell, type Grid, textOfCell} from '@tidymark/table/model'
import {withJsx} from './tags-as-jsx.ts'

/** A warning for each kind of change in a table, about the first cell that has it. */
export function changedValues(
  {header, rows}: Grid,
  {isMdx, flavor: {lostText, engine}}: Source
): string[] {
  if (!isMdx && !lostText) return []
  const cells = [header, ...rows].flat()
  const lostIn = (cell: Cell): string | undefined => {
    // Markdown is meant to be read by the engine. The values in a template are not.
    const isText =
      typeof cell === 'string' || !(cell.code || cell.typed || (cell.markdown && !cell.ownTags))
    return isText ? lostText?.exec(textOfCell(cell))?.[0] : undefined
  }
  const tagIn = (cell: Cell): string | undefined => {
    const {markup = '', ownTags = []} = typeof cell === 'string' || !isMdx ? {} : cell
    const tag = ownTags.find((one) => one.startsWith('<'))
    return tag && !withJsx(parseInline(markup, {isMdx, ownTags})) ? tag : undefined
  }
  const [lost, tag] = [lostIn, tagIn].map((find) => find(cells.find(find) ?? ''))
  return [
    lost &&
      `Unexpected \`${lost}\` in the data: ${engine} may show an emoji in its place, however it is written. Put its column in \`code\` for the text, or in \`markdown\` for the emoji.`,
    tag &&
      `Unexpected \`${tag}\` in \`template\`: in MDX, the tags of its cell are shown as text. Use HTML elements with quoted attributes and no \`style\`, and close each one.`
  ].filter((warning): warning is string => Boolean(warning))
}
