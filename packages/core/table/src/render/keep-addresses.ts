// GFM links whatever is left of a web address that a width has cut, and that link leads somewhere else.
import {type Cell, withStyle, withText} from '../model/cell.ts'
import {displayWidth} from './display-width.ts'

const addresses = /(?:https?:\/\/|www\.)\S+|(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]+/gi

/** The cell with `text` fitted to `width`, or to as much more as its addresses need. `fit` wraps or cuts the text. */
export function fitAroundAddresses(
  cell: Cell,
  text: string,
  width: number,
  fit: (width: number) => string
): Cell {
  const whole: string[] = text.match(addresses) ?? []
  const isText = typeof cell === 'string' || !(cell.link || cell.code)
  const hasStump = (fitted: string): boolean =>
    fitted.match(addresses)?.some((one) => !whole.includes(one)) ?? false
  let fitted = fit(width)
  if (!isText || whole.length === 0 || fitted === text) return withText(cell, fitted)
  if (whole[0] === text.trim()) {
    const scheme = /^www\./i.test(text) ? 'http://' : text.includes('://') ? '' : 'mailto:'
    return withStyle(cell, {text: fitted, link: scheme + whole[0]})
  }
  const longest = text.split(/\s+/).reduce((most, word) => Math.max(most, displayWidth(word)), 0)
  if (hasStump(fitted)) fitted = fit(Math.max(width, longest))
  return withText(cell, hasStump(fitted) ? fit(Number.POSITIVE_INFINITY) : fitted)
}
