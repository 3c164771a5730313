import type {Look} from '../runs.ts'
import {builtInPatterns} from './number-formats.ts'
import type {VisitPart} from './parts.ts'
import {readFont} from './rich-text.ts'

export interface Style {
  /** Its number format. It is empty for `General`. */
  pattern: string
  /** Undefined for a font that looks like plain text. */
  font: Look | undefined
}

export const plainStyle: Style = {pattern: '', font: undefined}

/** The styles of cells, by their index. */
export function readStyles(visit: VisitPart, path: string): Style[] {
  const patterns = new Map<string, string>()
  const fonts: Look[] = []
  const styles: Style[] = []
  let list = ''
  visit(path, {
    open(name, attribute) {
      if (/^(numFmts|fonts|fills|borders|cellXfs|cellStyleXfs|cellStyles|dxfs)$/.test(name))
        list = name
      const id = attribute('numFmtId') ?? '0'
      if (list === 'numFmts' && name === 'numFmt') patterns.set(id, attribute('formatCode') ?? '')
      if (list === 'fonts' && name === 'font') fonts.push({})
      else if (list === 'fonts') readFont(fonts.at(-1) ?? {}, name, attribute)
      if (list !== 'cellXfs' || name !== 'xf') return
      const pattern = patterns.get(id) ?? builtInPatterns[Number(id)] ?? ''
      const stored = fonts[Number(attribute('fontId'))] ?? {}
      // Where the whole workbook has a font of fixed width, that marks no code.
      const font = {...stored, code: stored.code && !fonts[0]?.code, shift: undefined}
      styles.push({
        // A spreadsheet takes patterns of up to 255 characters.
        pattern: pattern.length > 255 || /^(general|@)$/i.test(pattern) ? '' : pattern,
        font: Object.values(font).some(Boolean) ? font : undefined
      })
    }
  })
  return styles
}
