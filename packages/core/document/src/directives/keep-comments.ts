import type {Nodes} from 'mdast'
import type {} from 'remark-parse'
import type {Data, Processor} from 'unified'
import type {Node} from 'unist'
import {afterAllPlugins} from '../processor/after-all-plugins.ts'
import {directiveOf} from './directive.ts'

type Extension = Exclude<NonNullable<Data['fromMarkdownExtensions']>[number], unknown[]>

/**
 * remark-comment, which lets Docusaurus read `<!-- -->` in MDX, leaves comments out of the tree. So
 * an `omit-section` would be lost, and its section published. This keeps those that are directives.
 */
export function keepDirectiveComments(processor: Processor): void {
  afterAllPlugins(processor, () => {
    const extensions = processor.data('fromMarkdownExtensions') ?? []
    const theirs = extensions.flat().findLast(({exit}) => exit?.comment)?.exit?.comment
    if (!theirs) return
    const extension: Extension = {
      exit: {
        comment(token) {
          theirs.call(this, token)
          const {children} = this.stack.at(-1) as {children: Nodes[]}
          if (children.at(-1)?.position?.start.offset === token.start.offset) return
          // The node that remark-comment makes with `ast: true`. It renders as nothing.
          const node = {
            type: 'comment',
            value: '',
            commentValue: this.sliceSerialize(token).slice(4, -3)
          } as Node as Nodes
          if (!directiveOf(node)) return
          this.enter(node, token)
          this.exit(token)
        }
      }
    }
    processor.data().fromMarkdownExtensions = [...extensions, extension]
  })
}
