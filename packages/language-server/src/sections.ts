import {pathToFileURL} from 'node:url'
import {editSection, followLinks} from '@tidymark/engine'
import {
  allSections,
  flatten,
  idsOf,
  type Section,
  splitSections,
  titleSpan
} from '@tidymark/outline'
import {Failure} from '@tidymark/report'
import {displayPath, linkingFiles} from '@tidymark/workspace'
import {
  type DocumentSymbol,
  type Position,
  type Range,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {editsOf} from './formatting.ts'
import {rangeOf, spanOf} from './positions.ts'
import {documentOf, type Page, type Project} from './project.ts'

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

/** The heading on a line: a name that the engine knows it by, and where its title was typed. */
export function headingAt(
  page: Page,
  {line}: Position,
  {tree, source} = documentOf(page)
): {name: string; title: Range | undefined; section: Section} | undefined {
  const {document, flavor, code} = splitSections(tree)
  const section = allSections(document).find(
    ({heading: own}) =>
      own?.position && own.position.start.line <= line + 1 && line + 1 <= own.position.end.line
  )
  if (!section?.heading) return
  const id = idsOf(tree.children, flavor, code).get(section.heading)
  const span = titleSpan(section.heading, source)
  return {name: id ? `#${id}` : section.title, title: span && rangeOf(page, span), section}
}

export async function moveSectionAt(
  page: Page,
  position: Position,
  to: 'up' | 'down'
): Promise<TextEdit[]> {
  const heading = headingAt(page, position)
  if (!heading) throw new Failure('The cursor is on no heading.')
  const result = await editSection(page.engine, page.input, heading.name, {to})
  const refusal = result.messages.find(({ruleId}) => ruleId === 'unmoved-section')
  if (refusal) throw new Failure(refusal.reason)
  return editsOf(page, result)
}

/** The heading, and the links to it in all the project's files. */
export async function renameSectionAt(
  project: Project,
  page: Page,
  position: Position,
  title: string
): Promise<WorkspaceEdit> {
  const heading = headingAt(page, position)
  if (!heading) throw new Failure('The cursor is on no heading.')
  const {retarget, ...result} = await editSection(page.engine, page.input, heading.name, {
    rename: title
  })
  const changes = {[page.uri]: editsOf(page, result)}
  if (!retarget?.ids.size || !page.uri.startsWith('file:')) return {changes}

  const {root, targets, mayLink} = await linkingFiles(retarget, project.configs)
  for (const {path, config} of targets.filter((target) => target.path !== page.input.path)) {
    try {
      const text = project.read(path)
      if (!mayLink(text)) continue
      const uri = project.bufferAt(path)?.uri ?? pathToFileURL(path).href
      const followed = await followLinks(
        await project.engineFor(config, path),
        {path, text},
        retarget,
        root
      )
      const edits = editsOf({...page, buffer: TextDocument.create(uri, '', 0, text)}, followed)
      if (edits.length > 0) changes[uri] = edits
    } catch (error) {
      throw new Failure(
        `${displayPath(path, root)}: ${error instanceof Error ? error.message : error} Nothing was renamed.`
      )
    }
  }
  return {changes}
}
