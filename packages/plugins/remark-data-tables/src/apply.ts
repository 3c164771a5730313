import {idleIf, type Step, setupOf, transformStep, useInlineHandlers} from '@tidymark/document'
import {checkOptions, OptionError} from '@tidymark/options'
import {formatOf} from '@tidymark/table/read'
import type {Processor} from 'unified'
import {hasOwnEscapes} from './lacks-escapes.ts'
import {declarations} from './options.ts'
import {type Made, placeTable} from './place-table.ts'
import {lacksData, planData} from './plan.ts'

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
  useInlineHandlers(processor)

  const step = transformStep(
    (document) => {
      // remark-stringify would print a fresh table without the escapes that its engine needs.
      const losesEscapes =
        hasOwnEscapes(document.source.flavor) && !setupOf(processor).keepsSource?.(document.file)
      return planData(document, settings, losesEscapes)
    },
    (edits, {source}) => {
      // From the end, so that the indexes of the earlier ones hold.
      for (const made of edits.toReversed()) placeTable(made, source.isMdx)
    }
  )
  return idleIf(lacksData(settings), step)
}
