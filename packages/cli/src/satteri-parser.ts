import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import {VFileMessage} from 'vfile-message'
import {foldedTree} from './folded-tree.ts'
import {parseWithWholeCells} from './mend-cells.ts'

const features = {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}

/** remark-mdx could take minutes over a longer text, because its tables are quadratic. */
const secondOpinionLimit = 200_000

export function preloadSatteri(): Promise<typeof import('satteri') | undefined> {
  return import('satteri').catch(() => undefined)
}

/**
 * A plugin that makes satteri the parser; or nothing, where its binary does not load. With `folds`,
 * inline nodes are built on demand, which only our own plugins are made for.
 */
export async function loadSatteri(isMdx: boolean, folds = false): Promise<Plugin | undefined> {
  const satteri = await preloadSatteri()
  if (!satteri) return
  const {MdastReader, dropHandle, materializeMdastTree, serializeHandle} = satteri
  const createHandle = isMdx ? satteri.createMdxMdastHandle : satteri.createMdastHandle

  const parse = (text: string): Root => {
    const handle = createHandle(text, features, true)
    const reader = new MdastReader(serializeHandle(handle))
    dropHandle(handle)
    return folds ? foldedTree(reader, materializeMdastTree) : (materializeMdastTree(reader) as Root)
  }

  return function (this: Processor) {
    const remarkParser = this.parser as NonNullable<Processor['parser']>
    this.parser = (document, file) => {
      try {
        return parseWithWholeCells(parse, document)
      } catch (error) {
        // Only MDX can fail. remark-mdx defines what is valid.
        const [, line, column, reason] =
          /^(\d+):(\d+): (.*?)( \(mdx\S*\))?$/s.exec((error as Error).message) ?? []
        if (!reason || document.length < secondOpinionLimit) return remarkParser(document, file)
        throw new VFileMessage(reason, {
          place: {line: Number(line), column: Number(column)},
          source: 'mdx'
        })
      }
    }
  }
}
