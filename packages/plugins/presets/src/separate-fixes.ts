import type {Step} from '@tidymark/document'
import {formattingFixes} from '@tidymark/remark-lint-rules'
import {refreshContents, reorderSections} from '@tidymark/remark-reorder-sections/apply'
import {sortLists} from '@tidymark/remark-sort-list/apply'
import type {Processor} from 'unified'
import type {Options} from './config.ts'
import {formatSteps} from './steps.ts'

const none = {
  alignTables: false,
  dataTables: false,
  normalizeBullets: false,
  reorderSections: false
}

/** The fixes of one rule, without those of any other. A fix is otherwise all that formatting does to its part of the text. */
export function separateFixes(id: string, options: Options): ReturnType<typeof formattingFixes> {
  const {alignTables, dataTables, normalizeBullets, reorderSections: order} = options
  return formattingFixes((processor: Processor): Step[] => {
    const only = (parts: Options): Step[] => formatSteps(processor, {...none, ...parts})
    if (id === 'bullet-style') return only({normalizeBullets})
    if (id === 'table-format') return only({alignTables})
    // A table that is made anew has no layout to keep.
    if (id === 'stale-table') return only({dataTables, alignTables})
    if (id === 'section-order')
      return [reorderSections(typeof order === 'object' ? order : undefined)]
    return id === 'list-order' ? [sortLists] : [refreshContents]
  })
}
