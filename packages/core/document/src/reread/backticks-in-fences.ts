// To CommonMark, a fence of backticks has none in its keys. Whoever types ```csv table template="`{a}`" means a fence all the same.
import {spanOf} from '../source/spans.ts'
import {type Disguise, hide, nodesWith} from './mask.ts'

const openings = /^([ \t>]*`{3,}\w+ +table\b)[^\r\n`]*\btemplate *=[^\r\n`]*`[^\r\n]*/gm

export function hasBackticksInFence(text: string): boolean {
  return /template *=/.test(text) && text.search(openings) !== -1
}

export function backticksInFences(text: string): Disguise {
  const masks = Array.from(text.matchAll(openings)).flatMap(({0: line, 1: start = '', index}) =>
    Array.from(line.slice(start.length).matchAll(/`/g), (tick) =>
      hide(index + start.length + tick.index, '`')
    )
  )
  return {
    masks,
    settle(tree, given) {
      const fences = nodesWith(tree, given)
        .filter(({type}) => type === 'code')
        .map(spanOf)
      const isInOpening = (offset: number): boolean =>
        fences.some(({start}) => start <= offset && !text.slice(start, offset).includes('\n'))
      return new Set(given.filter(({start}) => isInOpening(start)))
    }
  }
}
