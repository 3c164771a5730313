import {blankLinesBetween, extentOf} from '../source/extent.ts'
import type {Original} from '../source/snapshot.ts'
import {blocksIn, isBareMarker, linesOf} from '../source/typed-blocks.ts'

/** The lists and tables that Pandoc takes for more of the paragraph above them. */
export function pandocText(root: Original): Set<Original> {
  const text = new Set<Original>()
  visit(root, false)
  return text

  function visit(parent: Original, isInList: boolean): void {
    let isInParagraph = false
    for (const [index, block] of parent.children.entries()) {
      const above = parent.children[index - 1]
      const isTouching = above !== undefined && blankLinesBetween(above, block) === 0
      isInParagraph &&= isTouching
      const interrupts = block.type === 'code' || (isInList && block.type === 'list')
      const isLazy =
        isInParagraph ||
        (isTouching && above?.type === 'list' && /^(table|blockquote)$/.test(block.type))
      if (isLazy && !interrupts) {
        for (const inner of [block, ...blocksIn(block)]) text.add(inner)
        continue
      }
      if (block.type === 'list' && block.children.some(isBareMarker)) text.add(block)
      if (!block.holdsPhrasing && block.type !== 'table')
        visit(block, isInList || block.type === 'list')
      isInParagraph = endsInParagraph(block)
    }
  }
}

function endsInParagraph(block: Original): boolean {
  if (/^(blockquote|footnoteDefinition|math)$/.test(block.type)) return true
  // Only at the margin are these what they are in CommonMark.
  if (block.type === 'heading' || block.type === 'html')
    return /^[ \t]/.test(block.source.text.charAt(block.start)) || extentOf(block).indent > 0
  if (block.type !== 'paragraph' && block.type !== 'table') return false
  // The line that opens or closes a fenced div is no text, and a row is none either.
  const last = linesOf(block).at(-1) ?? ''
  return !/^\s*:::/.test(last) && (block.type === 'paragraph' || !last.includes('|'))
}

/** The dashes decide how many columns there are, and may have `+` between them. */
export function isPandocTable([header = '', dashes = '']: readonly string[]): boolean {
  return (
    header.includes('|') &&
    /^\|? *:?-+:? *([|+] *:?-+:? *)*\|?$/.test(dashes) &&
    /[|+]/.test(dashes)
  )
}
