import {childrenOf} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'
import {contentOf} from './model/headings.ts'
import {idsOf} from './model/ids.ts'
import {type Section, splitSections} from './model/sections.ts'

export interface Outline {
  title: string
  /** Its id on the site. */
  slug: string
  /** 1 to 6, and 0 for the document. */
  level: number
  line: number
  /** In the section alone, its heading included, and with its subsections. */
  words: number
  totalWords: number
  children: Outline[]
}

/** The document, with its sections as `children`. */
export function outline(tree: Root): Outline {
  const {document, tail, flavor, code} = splitSections(tree)
  const slugs = idsOf(tree.children, flavor, code, tree)
  const describe = ({heading, title, depth, blocks, children}: Section): Outline => {
    const inner = children.map(describe)
    const words = countWords(
      heading
        ? blocks.flatMap((block) =>
            block === heading && block.type === 'html' ? contentOf(block) : block
          )
        : [...blocks, ...tail]
    )
    const totalWords = inner.reduce((sum, child) => sum + child.totalWords, words)
    const slug = (heading && slugs.get(heading)) ?? ''
    return {
      title,
      slug,
      level: depth,
      line: heading?.position?.start.line ?? 1,
      words,
      totalWords,
      children: inner
    }
  }
  return describe(document)
}

/** Chinese and Japanese have no spaces, and word processors count each character as a word. */
const ideograph = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu

function countWords(blocks: readonly Nodes[]): number {
  const prose = (node: Nodes): string => {
    if (node.type === 'text') return node.value
    const text = childrenOf(node).map(prose).join('')
    return /^(emphasis|strong|delete|link|linkReference)$/.test(node.type) ? text : ` ${text} `
  }
  const words = blocks
    .map(prose)
    .join(' ')
    .replace(ideograph, ' x ')
    .split(/[\s—–/]+/)
  return words.filter((word) => /[\p{L}\p{N}]/u.test(word)).length
}
