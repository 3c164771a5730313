import type {Root} from 'mdast'
import {findCodeSpans} from '../source/code-spans.ts'
import {applyMasks, hide, type Mask, unhide} from './mask.ts'

/** GFM ends a cell at any bare pipe. For an engine that spares those in code spans, they are hidden. */
export function pipeMasks(text: string): Mask[] {
  const masks: Mask[] = []
  let offset = 0
  for (const line of text.split('\n')) {
    const spans = line.includes('|') && line.includes('`') ? findCodeSpans(line).spans : []
    for (const [start, end] of spans) {
      for (const {index} of line.slice(start, end).matchAll(/\|/g))
        masks.push(hide(offset + start + index, '|'))
    }
    offset += line.length + 1
  }
  return masks
}

/** As `parse` reads the text, but for those pipes. */
export function parseWithPipesInCode(parse: (text: string) => Root, text: string): Root {
  const masks = pipeMasks(text)
  const tree = parse(applyMasks(text, masks))
  unhide(tree, masks)
  return tree
}
