import {extendPrinting, idleIf, type Step, transformStep} from '@tidymark/document'
import {checkOptions, OptionError} from '@tidymark/options'
import {formatOf} from '@tidymark/table/read'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import type {Node} from 'unist'
import {cellHandlers} from './cell-handlers.ts'
import {declarations} from './options.ts'
import {isLayout, lacksData, type Made, planData} from './plan.ts'

/** `usualMode` holds where the options name none. */
export function dataTables(processor: Processor, options: unknown, usualMode?: Made['mode']): Step {
  const given = checkOptions(declarations, options, 'dataTables')
  const settings = usualMode ? {mode: usualMode, ...given} : given
  const unknown = settings.auto?.find((name) => !formatOf(name, settings.readers))
  if (unknown !== undefined) {
    throw new OptionError(
      `Unknown format \`${unknown}\` for \`auto\` in \`dataTables\`, expected csv, tsv, json, jsonl, yaml, toml, html, text or one of \`readers\`.`
    )
  }
  extendPrinting(processor, {handlers: cellHandlers})

  const step = transformStep(
    (document) => planData(document, settings),
    (edits, {source}) => {
      // From the end, so that the indexes of the earlier ones hold.
      for (const made of edits.toReversed()) placeTable(made, source.isMdx)
    }
  )
  return idleIf(lacksData(settings), step)
}

function placeTable(
  {parent, index, fence, region, blocks, mode, layout: keys}: Made,
  isMdx: boolean
): void {
  const children = parent.children as Nodes[]
  const inside = region ? children.slice(region.start + 1, region.end) : []
  const layout = inside.filter(isLayout)
  const comment = (text: string): Nodes =>
    isMdx
      ? ({type: 'mdxFlowExpression', value: `/* ${text} */`} as Node as Nodes)
      : {type: 'html', value: `<!-- ${text} -->`}

  if (fence && mode === 'replace') {
    const between = region ? children.slice(index + 1, region.start) : []
    // The fence goes, so its layout keys need a place where the next run finds them.
    const directive = keys ? [comment(`format-table ${keys}`)] : []
    children.splice(
      index,
      (region?.end ?? index) - index + 1,
      ...between,
      ...directive,
      ...layout,
      ...blocks
    )
  } else if (region) children.splice(region.start + 1, inside.length, ...layout, ...blocks)
  else children.splice(index + 1, 0, comment('data-table'), ...blocks, comment('/data-table'))
}
