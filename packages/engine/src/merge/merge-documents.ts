// A table that both sides have changed is merged here. In its place each version gets a line that is
// the same in all three, so the merge of lines does all else as it would have without us.
import {resolveOptions} from '@tidymark/options'
import {declarations, padTable} from '@tidymark/remark-align-tables/plan'
import {typedText} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {Engine} from '../create-engine.ts'
import {parse} from '../stages.ts'
import {matchTables} from './match.ts'
import {type MergedRow, mergeTable, type Version} from './merge-table.ts'
import {replaceTables, type TypedTable, typedTables, withPrefixes} from './typed-tables.ts'

export type Texts = Record<Version, string>

export interface Merged {
  text: string
  hasConflicts: boolean
}

export interface LineMerger {
  merge(texts: Texts): Merged
  /** Whether a conflict shows the base too. */
  showsBase(): boolean
}

interface Job {
  tables: Record<Version, TypedTable>
  rows: MergedRow[]
  delimiter: string
  token: string
}

const mapVersions = <From, To>(
  {base, ours, theirs}: Record<Version, From>,
  map: (own: From, version: Version) => To
): Record<Version, To> => ({
  base: map(base, 'base'),
  ours: map(ours, 'ours'),
  theirs: map(theirs, 'theirs')
})

/** Nothing, where no table needs us. It throws where a text cannot be parsed. */
export function mergeDocuments(
  engine: Engine,
  path: string,
  texts: Texts,
  lines: LineMerger
): Merged | undefined {
  const documents = mapVersions(texts, (text) => parse(engine, {path, text}))
  if (new Set(Object.values(documents).map(({source}) => source.eol)).size > 1) return
  let mark = 'tidymark-table-'
  while (Object.values(texts).some((text) => text.includes(mark))) mark += 'x'
  let jobs = findJobs(documents, mark)

  while (jobs.length > 0) {
    const current = jobs
    const merged = lines.merge(
      mapVersions(
        documents,
        ({source}, version) =>
          source.bom +
          replaceTables(
            source.text,
            current.map(({tables, token}) => [tables[version], token])
          )
      )
    )
    // Inside a conflict, taking one side would lose the other's edits of the table.
    const outside = merged.hasConflicts
      ? merged.text.replace(/^<{7} [\s\S]*?^>{7} /gm, '')
      : merged.text
    const pattern = new RegExp(`${mark}\\d+;`, 'g')
    const [all, free] = [merged.text, outside].map(
      (text): string[] => text.match(pattern) ?? []
    ) as [string[], string[]]
    jobs = current.filter(
      ({token}) => free.includes(token) && all.indexOf(token) === all.lastIndexOf(token)
    )
    if (jobs.length < current.length) continue

    const printed = printTables(engine, documents.ours, jobs, lines)
    return (
      printed && {
        text: merged.text.replace(pattern, (token) => printed.get(token) as string),
        hasConflicts:
          merged.hasConflicts || jobs.some(({rows}) => rows.some((row) => typeof row !== 'string'))
      }
    )
  }
}

function findJobs(documents: Record<Version, Document>, mark: string): Job[] {
  const all = mapVersions(documents, typedTables)
  const [ours, theirs] = [all.ours, all.theirs].map(
    (side) => new Map(matchTables(all.base, side).map((base, index) => [base, side[index]]))
  )
  return all.base.flatMap((base, index) => {
    const tables = {base, ours: ours?.get(index), theirs: theirs?.get(index)}
    if (!tables.ours || !tables.theirs) return []
    const three = [base, tables.ours, tables.theirs]
    const needsUs = new Set(three.map(({original}) => typedText(original))).size === 3
    const isInOnePlace = new Set(three.map(({prefixes}) => prefixes.join('\n'))).size === 1
    const merged = needsUs && isInOnePlace && mergeTable(tables as Job['tables'])
    return merged ? {tables: tables as Job['tables'], ...merged, token: `${mark}${index};`} : []
  })
}

/** The lines of each table, by its token. They are laid out in our document, under its `format-table` directives. */
function printTables(
  engine: Engine,
  {source, file}: Document,
  jobs: readonly Job[],
  merger: LineMerger
): Map<string, string> | undefined {
  const inOrder = jobs.toSorted((a, b) => a.tables.ours.start - b.tables.ours.start)
  const drafts = inOrder.map(({rows, delimiter}) => {
    const lines = rows.flatMap((row) =>
      typeof row === 'string' ? row : [row.ours, row.theirs].filter((line) => line !== undefined)
    )
    return lines.toSpliced(1, 0, delimiter)
  })
  const texts = inOrder.map(
    ({tables}, index) =>
      [tables.ours, withPrefixes(tables.ours, drafts[index] as string[]).join(source.eol)] as const
  )
  const document = parse(engine, {path: file.path, text: replaceTables(source.text, texts)})
  const tables = new Map(
    document.blocks.flatMap(({node}) =>
      node.type === 'table' ? [[node.position?.start.line, node] as const] : []
    )
  )
  const {alignTables = true} = engine.options
  const settings =
    alignTables &&
    resolveOptions(declarations, alignTables === true ? {} : alignTables, 'alignTables')

  const printed = new Map<string, string>()
  let shift = 0
  for (const [
    index,
    {
      tables: {ours},
      rows,
      token
    }
  ] of inOrder.entries()) {
    const draft = drafts[index] as string[]
    const table = tables.get((ours.node.position?.start.line ?? 0) + shift)
    shift += draft.length - ours.rows.length - 1
    if (table?.children.length !== draft.length - 1) return
    const lines = (settings && padTable(document, settings, table)?.split('\n')) || draft
    printed.set(token, withMarkers(ours, rows, lines, merger).join(source.eol))
  }
  return printed
}

/** Conflicts in neighbouring rows share one pair of markers. */
function withMarkers(
  table: TypedTable,
  rows: readonly MergedRow[],
  laidOut: readonly string[],
  merger: LineMerger
): string[] {
  const [first, others] = table.prefixes
  const lines = laidOut.toSpliced(1, 1)
  const result: string[] = []
  let conflict: Record<Version, string[]> | undefined
  const endConflict = (): void => {
    if (!conflict) return
    const base = merger.showsBase() ? ['||||||| base', ...conflict.base] : []
    for (const line of [
      '<<<<<<< ours',
      ...conflict.ours,
      ...base,
      '=======',
      ...conflict.theirs,
      '>>>>>>> theirs'
    ])
      result.push(line)
    conflict = undefined
  }
  let next = 0
  for (const [index, row] of rows.entries()) {
    const prefix = index === 0 ? first : others
    if (typeof row === 'string') {
      endConflict()
      result.push(prefix + lines[next++])
    } else {
      conflict ??= {base: [], ours: [], theirs: []}
      if (row.base !== undefined) conflict.base.push(prefix + row.base)
      for (const side of ['ours', 'theirs'] as const)
        if (row[side] !== undefined) conflict[side].push(prefix + lines[next++])
    }
    if (index > 0) continue
    endConflict()
    result.push(others + laidOut[1])
  }
  endConflict()
  return result
}
