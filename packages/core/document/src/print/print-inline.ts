import type {PhrasingContent} from 'mdast'
import {type Handle, type Options, toMarkdown} from 'mdast-util-to-markdown'
import {codeHandlers, inlineHandlers} from './inline-handlers.ts'

const between =
  (marks: string): Handle =>
  (node, _, state, info) =>
    marks + state.containerPhrasing(node, {...info, before: marks, after: marks}) + marks

/** The Markdown of a cell's content, without a processor. An `html` node is written as it is. */
export function printInline(children: PhrasingContent[], options: Options = {}): string {
  let printed = ''
  const tableCell: Handle = (node, _, state, info) => {
    state.stack.push('tableCell', 'phrasing')
    printed = state.containerPhrasing(node, {...info, before: '|', after: '|'})
    return ''
  }
  const footnoteReference: Handle = ({label, identifier}) => `[^${label ?? identifier}]`
  const handlers = {
    ...inlineHandlers,
    ...codeHandlers,
    tableCell,
    footnoteReference,
    delete: between('~~'),
    ...options.handlers
  }
  toMarkdown({type: 'tableCell', children}, {...options, handlers})
  return printed
}
