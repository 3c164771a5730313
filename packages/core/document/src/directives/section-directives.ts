// The directives that speak of the section that they stand in.
import {OptionError} from '@tidymark/options'
import type {Nodes} from 'mdast'
import {childrenOf} from '../source/children.ts'
import type {Source} from '../source/snapshot.ts'
import {type Block, directivesOf, topBlock} from './blocks.ts'
import {type Directive, directiveOf, pairsOf} from './directive.ts'

const named = /(?:reorder|move|omit)-section/
/** The flags with which other directives speak of their section. */
const flags: Partial<Record<Directive['name'], string>> = {
  'sort-list': 'all',
  'table-of-contents': 'local'
}

export function speaksOfSection(directive: Directive): boolean {
  const flag = flags[directive.name]
  if (!flag) return named.test(directive.name)
  try {
    return pairsOf(directive).some(([key, value]) => key === flag && value !== 'false')
  } catch (error) {
    // The directive's own step reports that.
    if (error instanceof OptionError) return false
    throw error
  }
}

/** Those that count in a heading or a paragraph too, because `## Secret <!-- omit-section -->` must not go unnoticed. */
export function inlineDirectives({node, type, protection}: Block): Directive[] {
  if ((type !== 'heading' && type !== 'paragraph') || protection === 'code') return []
  return childrenOf(node)
    .flatMap((child) => directiveOf(child) ?? [])
    .filter(({name}) => (protection ? name === 'omit-section' : named.test(name)))
}

/** Those of a document, by the top-level block that each is, or is in. */
export function sectionDirectives(
  blocks: readonly Block[],
  source: Source | undefined
): Map<Nodes, Directive[]> {
  // Only other people's plugins could put a directive in a line where none was typed.
  const searchesText = !source?.run.allowsFolding || named.test(source.text)
  const byTop = new Map<Nodes, Directive[]>()
  for (const block of blocks) {
    const inline = searchesText ? inlineDirectives(block) : []
    for (const directive of inline.length > 0 ? inline : directivesOf(block)) {
      const top = topBlock(block).node
      if (speaksOfSection(directive) && !byTop.get(top)?.push(directive))
        byTop.set(top, [directive])
    }
  }
  return byTop
}
