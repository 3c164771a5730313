// Comments that do nothing, because of their spelling or their place.

import type {Nodes} from 'mdast'
import {childrenOf} from '../source/children.ts'
import type {Source} from '../source/snapshot.ts'
import {spanOf} from '../source/spans.ts'
import {type Block, blockAt, holdsText} from './blocks.ts'
import {directiveOf, isLintComment, isRegionEnd, leadingComment} from './directive.ts'
import {commentsInHtml, withoutCode} from './html-comments.ts'
import {mayHoldNearMiss, mayHoldStray} from './may-ask.ts'
import {nearestDirective} from './near-miss.ts'
import {inlineDirectives} from './section-directives.ts'

export interface IdleComment {
  node: Nodes
  /** The directive that it is, or nearly is. */
  name: string
  /** `in a line`: other text is on its line. `in HTML`: it is one end of a region, and inside an HTML block. */
  fault: 'misspelled' | 'in a line' | 'in HTML' | 'in front matter'
}

export function idleComments(blocks: readonly Block[], source: Source): IdleComment[] {
  const mayHoldOne = (text: string): boolean => mayHoldStray(text) || mayHoldNearMiss(text)
  // Looking into every line would build all the inline nodes.
  const searchesLines = mayHoldOne(source.text)
  const find = (block: Block): IdleComment[] => {
    const {node, type} = block
    if (/^(yaml|toml)$/.test(type)) return inFrontMatter(node)
    if (!holdsText(type)) return [...misspelled(node), ...inHtml(node, source)]
    const {start, end} = spanOf(node)
    return searchesLines && mayHoldOne(source.text.slice(start, end))
      ? inLines(node, new Set(inlineDirectives(block).map((directive) => directive.node)))
      : []
  }
  const all = blocks.flatMap((block) =>
    (block.protection === 'code' ? [] : find(block)).filter(
      (comment) => mustBeSaid(comment) || !blockAt(block, spanOf(comment.node).start).protection
    )
  )
  // One message is enough for the two comments of a region.
  return all.filter(
    ({name, fault}, index) => fault === 'misspelled' || name !== `/${all[index - 1]?.name}`
  )
}

/** Also in protected text: the one leaves the rest of the page unchecked, and the other publishes a section. */
const mustBeSaid = ({name, fault}: IdleComment): boolean =>
  fault === 'in a line' && (name.endsWith('-ignore-end') || name === 'omit-section')

/** A page that starts with a rule has front matter up to the next one. */
function inFrontMatter(node: Nodes): IdleComment[] {
  const isOmitted = /^(<!--|\{\/\*)\s*omit-section/m.test((node as {value: string}).value)
  return isOmitted ? [{node, name: 'omit-section', fault: 'in front matter'}] : []
}

function inHtml(block: Nodes, source: Source): IdleComment[] {
  return commentsInHtml(block, source).flatMap(({node, isAlone}): IdleComment | IdleComment[] => {
    const directive = directiveOf(node)
    const name = directive?.name ?? (isLintComment(node) && 'lint')
    if (!name) return misspelled(node)
    if (directive && isRegionEnd(directive)) return {node, name, fault: 'in HTML'}
    return isAlone ? [] : {node, name, fault: 'in a line'}
  })
}

function inLines(parent: Nodes, working: ReadonlySet<Nodes>): IdleComment[] {
  return childrenOf(parent).flatMap((node): IdleComment | IdleComment[] => {
    const name = directiveOf(node)?.name
    if (name) return working.has(node) ? [] : {node, name, fault: 'in a line'}
    return [...misspelled(node), ...inLines(node, working)]
  })
}

/** With the dashes of a word processor, half closed, or in the spelling of another syntax. Its section is published. */
const brokenOmission = /^(?:[<‹]!?[-–—]+|\{\/\*|::)\s*omit-section[-–—>›*/} ]*$/m

function misspelled(node: Nodes): IdleComment[] {
  if (directiveOf(node)) return []
  const {type, name: leafName, value = ''} = node as {type: string; name?: string; value?: string}
  const isBroken =
    /^(text|html)$/.test(type) &&
    value.includes('omit-section') &&
    brokenOmission.test(type === 'html' ? withoutCode(value, () => true) : value)
  const text = type === 'leafDirective' ? leafName : leadingComment(node)
  const name = isBroken ? 'omit-section' : text && nearestDirective(text)
  return name ? [{node, name, fault: 'misspelled'}] : []
}
