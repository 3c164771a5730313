import type {PhrasingContent} from 'mdast'
import {type Handle, type Options, toMarkdown} from 'mdast-util-to-markdown'
import {codeHandlers, inlineHandlers} from './inline-handlers.ts'

const between =
  (marks: string): Handle =>
  (node, _, state, info) =>
    marks + state.containerPhrasing(node, {...info, before: marks, after: marks}) + marks

export type PrintInline = (children: readonly PhrasingContent[]) => string

/** What prints the content of cells, without a processor. Setting it up costs far more than a cell. */
export function inlinePrinter(options: Options): PrintInline {
  let print: PrintInline = () => ''
  const tableCell: Handle = (cell, _, state, info) => {
    state.stack.push('tableCell', 'phrasing')
    const inCell = {...info, before: '|', after: '|'}
    print = (children) => state.containerPhrasing({...cell, children}, inCell)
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
  toMarkdown({type: 'tableCell', children: []}, {...options, handlers})
  return print
}
