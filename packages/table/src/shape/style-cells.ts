import {OptionError} from '@tidymark/options'
import {type Cell, isSafeLink, textOfCell, withStyle, withText} from '../model/index.ts'
import {flagged, type Names} from './column-options.ts'
import {linkTarget} from './link-targets.ts'
import type {ShapeSettings} from './options.ts'

/** Turns a value into what the reader sees. `row` is the data's row, where link targets are. */
export type Styler = (cell: Cell, row: readonly Cell[]) => Cell

/** The styler for each of the data's columns, or none where no option touches it. */
export function createStylers(
  settings: ShapeSettings,
  names: Names,
  warn: (text: string) => void
): (index: number) => Styler | undefined {
  const {booleans, empty} = settings
  if (booleans && booleans.length !== 2) {
    throw new OptionError(
      'Unexpected `booleans`, expected two texts, such as `booleans="yes, no"`.'
    )
  }
  const flags = (['bold', 'italic', 'code', 'markdown'] as const).map(
    (key) => [key, flagged(settings[key], names, key)] as const
  )
  const links = new Map(
    settings.link?.map((item) => {
      const [name, target = name] = names.split(item)
      return [names.find(name, 'link'), linkTarget(target, names)]
    })
  )

  return (index) => {
    const own = flags.filter(([, has]) => has(index))
    const look = own.length > 0 ? Object.fromEntries(own.map(([key]) => [key, true])) : undefined
    const targetOf = links.get(index)
    if (!look && !booleans && !empty && !targetOf) return

    return (cell, row) => {
      const typed = textOfCell(cell)
      const target = targetOf?.(row)
      const link = target && isSafeLink(target) ? target : undefined
      if (target && !link) {
        warn(
          `Unexpected link target "${target.slice(0, 60)}", expected http, https, mailto or a relative one. The cell stays text.`
        )
      }
      const truth =
        booleans && /^(true|false)$/i.test(typed) ? booleans[Number(/^f/i.test(typed))] : undefined
      const text = truth ?? (typed || link || '')
      return text && (look || link)
        ? withStyle(cell, {...look, ...(link && {link}), text})
        : withText(cell, text || empty)
    }
  }
}
