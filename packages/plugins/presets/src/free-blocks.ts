// Whether a list or table has to stay as typed depends on what is around it. To kramdown, this is no table:
//
//     |a|b|
//     |-|-|
//     |1|2|
//     ```csv table mode=replace
//
// Once the fence has given way to a blank line and a table, it is one, and the next run would align it.
import {
  addHints,
  type Block,
  type Document,
  idleIf,
  openDocument,
  parserOf,
  type Step,
  staysAsTyped,
  tryOnCopy,
  withValue
} from '@tidymark/document'
import {printerBeside} from '@tidymark/remark-keep-source/printer'
import type {Root} from 'mdast'

/** The step before the layout. `finish` are the steps after the layout that change what stands beside a block. */
export function freeBlocks(finish: readonly Step[] = []): Step {
  return idleIf(
    () => true,
    (document) => {
      const {source, tree, blocks} = document
      if (!source.flavor.reader && source.disputed.length === 0) return document
      const held = new Map(
        listsAndTables(document)
          .filter((block) => !block.protection && staysAsTyped(block, source))
          .map(({node}) => [source.find(node), node])
      )
      const mayBeFinished = finish.length > 0 && blocks.some(({directive}) => directive)
      if (held.size === 0 || (!mayBeFinished && source.isIntact(tree))) return document

      const free: Step = (copy) => {
        const next = readAnew(copy)
        const [before, after] = [listsAndTables(copy), next ? listsAndTables(next) : []]
        if (!next || before.length !== after.length) return copy
        for (const [index, block] of before.entries()) {
          const node = held.get(source.find(block.node))
          if (node && !staysAsTyped(after[index] as Block, next.source))
            addHints(node, {isFreed: true})
        }
        return copy
      }
      return tryOnCopy([...finish, free])(document)
    }
  )
}

function listsAndTables({blocks}: Document): Block[] {
  return blocks.filter(({type}) => type === 'list' || type === 'table')
}

/** The document as the next run would find it, if it can be printed and read. */
function readAnew({tree, file, processor}: Document): Document | undefined {
  try {
    const text = String(printerBeside(processor, () => []).printer.stringify(tree, file))
    const next = withValue(file, text)
    return openDocument(parserOf(processor, next)?.(text) as Root, next, processor)
  } catch {
    // A tree on its way to HTML may hold nodes that have no Markdown. Any other fault comes up again when the tree is printed.
    return undefined
  }
}
