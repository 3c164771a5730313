import {type Block, type Document, directivesOf, pairsOf} from '@tidymark/document'
import {OptionError} from '@tidymark/options'

/** The `src` of each directive that counts in a document. */
export function namedSources({blocks}: Document): {src: string; block: Block}[] {
  return blocks.flatMap((block) =>
    directivesOf(block).flatMap((directive) => {
      try {
        const [, src] = pairsOf(directive).findLast(([key]) => key === 'src') ?? []
        return src ? {src: src.replaceAll('\\', '/'), block} : []
      } catch (error) {
        // The build reports a bad directive.
        if (error instanceof OptionError) return []
        throw error
      }
    })
  )
}
