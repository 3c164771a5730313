// Where, and at which level, a section lands in another page.

import {type Document, spanOf} from '@tidymark/document'
import {type Edit, Failure} from '@tidymark/report'
import {allSections, type Section, splitSections} from '@tidymark/sections'
import type {Engine} from '../create-engine.ts'
import {editText, parseEdited} from '../edit-text.ts'
import type {OnNotices} from './put-text.ts'
import {mayBeRelease} from './releases.ts'
import {insertAt} from './section-text.ts'

export interface OpenPage {
  engine: Engine
  /** That of a new page is empty. */
  document: Document
}

/** Make the section that `alone` consists of the last section of `target`. */
export function putInPage(alone: OpenPage, target: OpenPage, onNotices: OnNotices): Document {
  const section = splitSections(alone.document.tree).document.children[0] as Section
  const {document: top} = splitSections(target.document.tree)
  const [first, second] = top.children
  // A lone `# 0.1.0` is no title of the page to another release.
  const isTitle =
    first?.depth === 1 &&
    !second &&
    !(mayBeRelease(first) && allSections(section).some(mayBeRelease))
  const parent = isTitle ? first : top
  const shift = (parent.children.at(-1)?.depth ?? parent.depth + 1) - section.depth
  const edits = shiftHeadings(alone.document, section, shift)
  const {text, eol} = editText(alone.engine, alone.document, edits).source
  return target.document.source.text.trim()
    ? insertAt(target.engine, target.document, text, 'under', parent, onNotices)
    : parseEdited(target.engine, target.document, text + eol)
}

function shiftHeadings({source}: Document, section: Section, shift: number): Edit[] {
  return (shift === 0 ? [] : allSections(section)).flatMap(({heading, depth, title}): Edit[] => {
    const level = depth + shift
    if (level > 6 || !heading)
      throw new Failure(`The heading "${title}" would pass level 6, so nothing is changed.`)
    const {start, end} = spanOf(heading)
    const typed = source.text.slice(start, end)
    const marks = '#'.repeat(level)
    if (heading.type !== 'heading')
      return [{start, end, text: typed.replace(/(<\/?h)[1-6]/gi, `$1${level}`)}]
    if (typed.startsWith('#'))
      return [{start, end, text: typed.replace(/^#+|(?<=\s)#+(?=\s*$)/g, marks)}]
    // A line under a heading can only say 1 or 2.
    return [
      {
        start,
        end,
        text: `${marks} ${typed.replace(/\s*[\r\n]\s*[-=]+\s*$/, '').replace(/\s*[\r\n]\s*/g, ' ')}`
      }
    ]
  })
}
