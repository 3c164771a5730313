// `¾`, `1½` and `1 1/2`.
import {type Exact, exact} from './exact.ts'

const glyphs = [...'¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞']

/** Returns undefined if the column has none. A column of nothing but `1/4` and its like may hold dates or scores. */
export function readFractions(cells: readonly string[]): (Exact | undefined)[] | undefined {
  if (!cells.some((cell) => /^\d* ?[¼-¾⅐-⅞]$|^\d+ \d+\/\d+$/.test(cell))) return
  return cells.map((cell) => {
    const spelled = cell.replace(/ ?([¼-¾⅐-⅞])/, ' $1').normalize('NFKC')
    const [, whole = '0', top, bottom = ''] =
      /^(?:(\d+) )?(\d+)[/⁄]([1-9]\d*)$/.exec(spelled.trim()) ?? []
    if (top) return exact(top).div(exact(bottom)).add(exact(whole))
    return /^\d+(\.\d+)?$/.test(cell) ? exact(cell) : undefined
  })
}

/** As one character, if the cells have such and there is one for it. */
export function writeFraction(value: Exact, cells: readonly string[]): string {
  const text = value.toFraction(true)
  if (!cells.some((cell) => /[¼-¾⅐-⅞]/.test(cell))) return text
  return text.replace(
    / ?(\d+)\/(\d+)/,
    (part, top, bottom) =>
      glyphs.find((glyph) => glyph.normalize('NFKC') === `${top}⁄${bottom}`) ?? part
  )
}
