import {spanOf} from '@tidymark/document'
import {editSection, messagesOfNotices} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {
  allSections,
  flatten,
  idsOf,
  type Section,
  splitSections,
  titleSpan
} from '@tidymark/sections'
import {
  type DocumentSymbol,
  type Position,
  type Range,
  type SymbolInformation,
  SymbolKind
} from 'vscode-languageserver'
import {leftBehind} from './left-behind.ts'
import {documentOf, type Page} from './pages.ts'
import {rangeOf} from './positions.ts'
import {type Edited, textOf} from './tables/edit-table.ts'

export function symbolsOf(page: Page): DocumentSymbol[] {
  const describe = (section: Section): DocumentSymbol[] => {
    const {heading, title, children} = section
    const blocks = flatten(section)
    if (!heading) return children.flatMap(describe)
    const span = {
      start: spanOf(blocks[0] ?? heading).start,
      end: spanOf(blocks.at(-1) ?? heading).end
    }
    const symbol = {
      name: title || '(no title)',
      kind: SymbolKind.String,
      range: rangeOf(page, span),
      selectionRange: rangeOf(page, spanOf(heading))
    }
    return [{...symbol, children: children.flatMap(describe)}]
  }
  return describe(splitSections(documentOf(page).tree).document)
}

/** For an editor that takes no tree of symbols. */
export function flatSymbols(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string
): SymbolInformation[] {
  return symbols.flatMap(({name, kind, range, children = []}) => [
    {name, kind, location: {uri, range}, ...(containerName && {containerName})},
    ...flatSymbols(uri, children, name)
  ])
}

/** The heading on a line: a name that the engine knows it by, and where its title was typed. */
export function headingAt(
  page: Page,
  {line}: Position,
  {tree, source} = documentOf(page)
): {name: string; title: Range | undefined; section: Section} | undefined {
  const {document, flavor, code} = splitSections(tree)
  const section = allSections(document).find(({heading}) => {
    const {start, end} = heading?.position ?? {}
    return start && end && start.line <= line + 1 && line + 1 <= end.line
  })
  if (!section?.heading) return
  const id = idsOf(tree.children, flavor, code, tree).get(section.heading)
  const span = titleSpan(section.heading, source)
  return {name: id ? `#${id}` : section.title, title: span && rangeOf(page, span), section}
}

export function nameAt(page: Page, position: Position): string {
  const heading = headingAt(page, position)
  if (!heading) throw new Failure('The cursor is on no heading.')
  return heading.name
}

export function moveSectionAt(page: Page, position: Position, to: 'up' | 'down'): Edited {
  const {document, notices} = editSection(page.engine, documentOf(page), nameAt(page, position), {
    to
  })
  const refusal = notices.find(({ruleId}) => ruleId === 'unmoved-section')
  if (refusal) throw new Failure(refusal.reason)
  return {text: textOf(document), note: leftBehind(messagesOfNotices(notices, page.input.text))}
}
