import {hintsOf} from '@tidymark/document'
import {escapeCell} from '@tidymark/table/render'
import type {Text} from 'mdast'
import type {} from 'mdast-util-gfm-table'
import {defaultHandlers, type Handle, type State} from 'mdast-util-to-markdown'

const text: Handle = (node: Text, parent, state, info) => {
  if (node.position || !state.stack.includes('tableCell') || state.stack.includes('autolink')) {
    return hintsOf(node)?.typed ?? defaultHandlers.text(node, parent, state, info)
  }
  const siblings = parent?.children ?? []
  const place = {
    isFirst: siblings[0] === node,
    isLast: siblings.at(-1) === node,
    isAlone: parent?.type === 'tableCell' && siblings.length === 1
  }
  const special = extensionCharacters(state) + (state.flavor?.specialCharacters ?? '')
  return escapeCell(node.value, place, special, state.flavor)
}

const hardBreak: Handle = (node, parent, state, info) =>
  state.stack.includes('tableCell') ? '<br />' : defaultHandlers.break(node, parent, state, info)

/** How new text and line breaks are printed in a table cell, by either printer. */
export const cellHandlers = {text, break: hardBreak}

const charactersOf = new WeakMap<State['unsafe'], string>()

/** The punctuation that syntax extensions give a meaning, such as `{` in MDX. */
function extensionCharacters({unsafe}: State): string {
  let characters = charactersOf.get(unsafe)
  if (characters === undefined) {
    characters = unsafe
      .filter(({inConstruct}) => [inConstruct].flat().includes('phrasing'))
      // GFM's own `:` is the one in `https://`.
      .filter(({character, before}) => /[#%+:=^{}]/.test(character) && !before?.includes('ps]'))
      .map(({character}) => character)
      .join('')
    charactersOf.set(unsafe, characters)
  }
  return characters
}
