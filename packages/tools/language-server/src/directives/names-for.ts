// The values of a key that depend on the document: columns, sections and files.

import {readdirSync} from 'node:fs'
import {type Document, spanOf} from '@tidymark/document'
import {extensionOf} from '@tidymark/files/names'
import {locate} from '@tidymark/files/on-disk'
import {type Option, OptionError, readOptions} from '@tidymark/options'
import {readSrc} from '@tidymark/remark-data-tables/plan'
import {DataError} from '@tidymark/report'
import {allSections, splitSections} from '@tidymark/sections'
import {textOfCell} from '@tidymark/table/model'
import {formatOf, readData, readDeclarations} from '@tidymark/table/read'
import {toString as textOf} from 'mdast-util-to-string'
import type {Page} from '../pages.ts'
import {type DirectiveAt, typedValue} from './directive-at.ts'

export function namesFor(
  page: Page,
  document: Document,
  at: DirectiveAt,
  {names}: Option<unknown, unknown>
): string[] {
  if (names === 'sections')
    return allSections(splitSections(document.tree).document).flatMap(({title}) => title || [])
  if (names !== 'columns') return []
  try {
    return columnsOf(page, document, at)
  } catch (error) {
    // The diagnostics say what is wrong with the data.
    if (error instanceof DataError || error instanceof OptionError) return []
    throw error
  }
}

function columnsOf({engine}: Page, document: Document, at: DirectiveAt): string[] {
  const nodes = document.blocks.map(({node}) => node)
  if (at.name === 'format-table') {
    const table = nodes.find((node) => node.type === 'table' && spanOf(node).start > at.nameStart)
    return table?.type === 'table'
      ? (table.children[0]?.children.map((cell) => textOf(cell)) ?? [])
      : []
  }
  const {dataTables} = engine.options
  const {readers, root} = typeof dataTables === 'object' ? dataTables : {}
  const pairs = at.tokens
    .filter(({key, value}) => value && key in readDeclarations)
    .map(({key, value}) => [key, value] as const)
  const settings = {
    ...readOptions(readDeclarations, pairs, at.name),
    ...(readers && {readers}),
    ...(root && {root})
  }
  const src = typedValue(at, 'src')
  const fence = nodes.findLast((node) => node.type === 'code' && spanOf(node).start < at.nameStart)
  const data = src
    ? readSrc(src, document, settings)
    : fence?.type === 'code'
      ? readData(fence.value, fence.lang ?? '', settings, readers)
      : undefined
  return data?.header.map(textOfCell).filter(Boolean) ?? []
}

/** The folders and data files in the folder that a half-typed `src` names. Only under the project root. */
export function filesFor({input, project, engine}: Page, typed: string): string[] {
  const {dataTables} = engine.options
  const {readers, root} = typeof dataTables === 'object' ? dataTables : {}
  try {
    const {path} = locate({
      src: `${typed.slice(0, typed.lastIndexOf('/') + 1)}*`,
      document: input.path,
      cwd: project.folder,
      root,
      allows: () => true
    })
    return readdirSync(path, {withFileTypes: true})
      .filter(({name}) => !name.startsWith('.') && name !== 'node_modules')
      .flatMap((entry) =>
        entry.isDirectory()
          ? `${entry.name}/`
          : formatOf(extensionOf(entry.name), readers)
            ? entry.name
            : []
      )
  } catch {
    // There is no such folder yet, or it is outside the root.
    return []
  }
}
