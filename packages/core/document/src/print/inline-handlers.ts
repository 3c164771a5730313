// How new and edited inline nodes are printed, by either printer: each value is spelled for its place and the flavor.
import {type Around, fitsAutolink, spell} from '@tidymark/flavors/spell'
import type {Definition, Html, Image, InlineCode, Link, Nodes, Parents, Text} from 'mdast'
import type {} from 'mdast-util-gfm-table'
import {defaultHandlers, type Handle, type Info, type State} from 'mdast-util-to-markdown'
import {hintsOf} from '../source/hidden-records.ts'
import {extensionCharacters, signsInProse} from './library-signs.ts'

const isInCell = (state: State): boolean => state.stack.includes('tableCell')
const isMadeInCell = (node: Nodes, state: State): boolean => !node.position && isInCell(state)

/** remark-stringify prints the whole document anew, and what we did not make keeps its style. keep-source adds `typed`. */
const isOurs = (node: Nodes, state: State): boolean =>
  'typed' in state.handlers || isMadeInCell(node, state) || hintsOf(node)?.keepsTags !== undefined

function aroundOf(node: Nodes, state: State): Around {
  return {
    isProse: !isInCell(state),
    keepsTags: hintsOf(node)?.keepsTags ?? !isMadeInCell(node, state),
    extensions: extensionCharacters(state),
    lacksAutolinks: Boolean(state.options.resourceLink),
    quote: state.options.quote ?? undefined
  }
}

const aloneIn = new WeakMap<State, Around>()

function text(node: Text, parent: Parents | undefined, state: State, info: Info): string {
  // Most cells of a large table are one new text, and all of those have the same around them.
  if (
    parent?.type === 'tableCell' &&
    parent.children.length === 1 &&
    !node.position &&
    !hintsOf(node)
  ) {
    if (!aloneIn.has(state)) aloneIn.set(state, aroundOf(node, state))
    return spell(node.value, 'text', state.options.flavor, aloneIn.get(state))
  }
  if (!isOurs(node, state) || state.stack.includes('autolink'))
    return defaultHandlers.text(node, parent, state, info)
  const siblings: readonly Nodes[] = parent?.children ?? []
  const around = aroundOf(node, state)
  if (siblings[0] !== node) around.before = info.before
  if (siblings.at(-1) !== node) around.after = info.after
  around.hasNeighbours =
    parent?.type !== 'tableCell' || siblings.length > 1 || hintsOf(node)?.hasNeighbours
  around.isInCode = siblings.length > 1 && isInCodeTag(siblings, state.indexStack.at(-1) ?? 0)
  if (!isMadeInCell(node, state)) {
    const printed = defaultHandlers.text(node, parent, state, info)
    around.marked = signsInProse(node.value, printed, info.after)
    if (!around.marked) return printed
  }
  return spell(
    node.value,
    state.stack.includes('label') ? 'label' : 'text',
    state.options.flavor,
    around
  )
}

const codeTag = /^<(\/?)(?:code|kbd|samp|var)[\s>]/i

function isInCodeTag(siblings: readonly Nodes[], index: number): boolean {
  const tags = siblings
    .slice(Math.max(0, index - 20), index)
    .map(
      (node) =>
        node.type !== 'text' &&
        node.type !== 'inlineCode' &&
        'value' in node &&
        codeTag.exec(node.value)
    )
  const last = tags.findLast(Boolean)
  return Boolean(last && !last[1])
}

/** The address and the title. */
function targetOf(node: Link | Image | Definition, state: State): string {
  const {flavor} = state.options
  const around = aroundOf(node, state)
  const {quote = '"'} = around
  const address = spell(
    node.url,
    'address',
    flavor,
    hintsOf(node)?.keepsTagsInAddress ? {...around, keepsTags: true} : around
  )
  if (!node.title) return address || (node.type === 'definition' ? '<>' : '')
  return `${address || '<>'} ${quote}${spell(node.title, 'title', flavor, around)}${quote}`
}

function isAutolink(node: Link, state: State): boolean {
  const [{value = ''} = {}, more] = node.children as Partial<Text>[]
  const showsAddress = node.url === (value.includes(':') ? value : `mailto:${value}`)
  return (
    showsAddress &&
    !more &&
    !node.title &&
    node.children[0]?.type === 'text' &&
    fitsAutolink(value, state.options.flavor ?? {}, aroundOf(node, state))
  )
}

function link(node: Link, parent: Parents | undefined, state: State, info: Info): string {
  if (!isOurs(node, state)) return defaultHandlers.link(node, parent, state, info)
  if (isAutolink(node, state)) return `<${(node.children[0] as Text).value}>`
  const exitLink = state.enter('link')
  const exitLabel = state.enter('label')
  const label = state.containerPhrasing(node, {...info, before: '[', after: ']('})
  exitLabel()
  exitLink()
  return `[${label}](${targetOf(node, state)})`
}

link.peek = (node: Link, parent: Parents | undefined, state: State): string => {
  if (!isOurs(node, state)) return defaultHandlers.link.peek(node, parent, state)
  return isAutolink(node, state) ? '<' : '['
}

function image(node: Image, parent: Parents | undefined, state: State, info: Info): string {
  if (!isOurs(node, state)) return defaultHandlers.image(node, parent, state, info)
  const description = spell(
    node.alt ?? '',
    'description',
    state.options.flavor,
    aroundOf(node, state)
  )
  return `![${description}](${targetOf(node, state)})`
}

image.peek = (): string => '!'

function definition(
  node: Definition,
  parent: Parents | undefined,
  state: State,
  info: Info
): string {
  if (!isOurs(node, state)) return defaultHandlers.definition(node, parent, state, info)
  const withoutTarget = defaultHandlers.definition(
    {...node, url: 'x', title: null},
    parent,
    state,
    info
  )
  return withoutTarget.slice(0, -1) + targetOf(node, state)
}

function inlineCode(node: InlineCode, parent: Parents | undefined, state: State): string {
  return isInCell(state)
    ? spell(node.value, 'code', state.options.flavor)
    : defaultHandlers.inlineCode(node, parent, state)
}

inlineCode.peek = (): string => '`'

/** In a cell, a line break or a pipe would end the cell. */
function html({value}: Html, _: Parents | undefined, state: State): string {
  if (!isInCell(state)) return value || ''
  return value.replace(/\s*[\r\n]\s*/g, ' ').replace(/(?<!\\)\|/g, '&#124;')
}

html.peek = (): string => '<'

const hardBreak: Handle = (node, parent, state, info) =>
  isInCell(state) ? '<br />' : defaultHandlers.break(node, parent, state, info)

/** They take the place of the library's own. */
export const inlineHandlers = {text, link, image, definition, html, break: hardBreak}

/** remark-gfm has a handler for code too, which knows only GitHub's cells. */
export const codeHandlers = {inlineCode}
