// The values that the page's engine does not show as they are, however they are written.
import {blankCode, type Source} from '@tidymark/document'
import {parseInline} from '@tidymark/table/markdown'
import type {FullCell, Grid} from '@tidymark/table/model'
import {linesOf} from '@tidymark/table/render'
import {withJsx} from './tags-as-jsx.ts'

const blockTag = /<(?:[uod]l|p|div|details|table|pre|blockquote|h[1-6])(?:\s[^<>]*)?>/i

type Check = (cell: FullCell) => string | undefined

/** A warning for each kind of change in a table, about the first cell that has it. */
export function changedValues({header, rows}: Grid, {isMdx, flavor}: Source): string[] {
  const {lostText, lacksBlocksInCells, engine} = flavor

  const emoji: Check = ({text, code, typed, markdown, ownTags}) => {
    // Markdown is meant to be read by the engine. The values in a template are not.
    const [found] = (!(code || typed || (markdown && !ownTags)) && lostText?.exec(text)) || []
    return (
      found &&
      `Unexpected \`${found}\` in the data: ${engine} may show an emoji in its place, however it is written. Put its column in \`code\` for the text, or in \`markdown\` for the emoji.`
    )
  }
  const block: Check = (cell) => {
    const markdown =
      cell.markdown && !cell.code && /<\w/.test(cell.markup ?? cell.text)
        ? linesOf(cell).join(' ')
        : ''
    const [found] = blockTag.exec(blankCode(markdown).replace(/\\./g, '')) ?? []
    return (
      found &&
      `Unexpected \`${found}\` in a cell: ${engine} shows no such block in a table. Use inline Markdown, with \`<br>\` between the lines.`
    )
  }
  const jsx: Check = ({markup = '', ownTags}) => {
    const tag = ownTags?.find((one) => one.startsWith('<'))
    if (!tag || withJsx(parseInline(markup, {isMdx, ownTags}))) return
    return `Unexpected \`${tag}\` in \`template\`: in MDX, the tags of its cell are shown as text. Use HTML elements with quoted attributes and no \`style\`, and close each one.`
  }

  const firstIn = (check: Check): string[] => {
    for (const row of [header, ...rows])
      for (const cell of row) {
        const warning =
          typeof cell !== 'string' ? check(cell) : check === emoji && check({text: cell})
        if (warning) return [warning]
      }
    return []
  }
  return [lostText && emoji, lacksBlocksInCells && block, isMdx && jsx].flatMap((check) =>
    check ? firstIn(check) : []
  )
}
