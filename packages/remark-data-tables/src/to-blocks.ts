import {withDefaults} from '@tidymark/options'
import {
  outputDeclarations,
  toHtmlLines,
  toMdastCaption,
  toMdastTable,
  toTextLines
} from '@tidymark/table'
import {parseInline} from '@tidymark/table-markdown'
import type {BlockContent} from 'mdast'
import type {Loaded} from './load-table.ts'

/** The nodes that show a table. */
export function toBlocks({table, settings, node}: Loaded, isMdx: boolean): BlockContent[] {
  const output = withDefaults(outputDeclarations, {...settings, color: false})
  if (settings.as === 'html') return [{type: 'html', value: toHtmlLines(table, output).join('\n')}]
  if (settings.as === 'text')
    return [{type: 'code', lang: 'text', value: toTextLines(table, output).join('\n')}]
  const made = toMdastTable(table, output, (line, isInLink) => parseInline(line, isInLink, isMdx))
  // It stands where its source does, for messages about it.
  return [...toMdastCaption(table), {...made, position: node.position}]
}
