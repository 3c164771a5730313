import {colors, type StyledCell} from '../model/cell.ts'

const esc = '\x1B'
const reset = `${esc}[0m`

/** A colour or style code. It is the only escape sequence that is ever let through. */
export const styleCode = new RegExp(`(${esc}\\[[\\d;]*m)`, 'g')

export function stripStyles(text: string): string {
  return text.includes(esc) ? text.replace(styleCode, '') : text
}

/** Make control characters visible, so that data cannot drive a terminal. Tabs and newlines stay. */
export function showControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]/gu, (control) => {
    const code = control.charCodeAt(0)
    return code < 0x20
      ? String.fromCharCode(0x2400 + code)
      : code === 0x7f
        ? '␡'
        : `\\x${code.toString(16)}`
  })
}

export function showControlsButStyles(text: string): string {
  return text
    .split(styleCode)
    .map((part, index) => (index % 2 ? part : showControls(part)))
    .join('')
}

export function paint(text: string, {bold, italic, color}: StyledCell): string {
  const hue = color && (color === 'gray' ? 90 : 30 + colors.indexOf(color))
  const codes = [bold && 1, italic && 3, hue].filter(Boolean)
  return codes.length > 0 && text ? `${esc}[${codes.join(';')}m${text}${reset}` : text
}

/** End the styles at each line's end and start them again on the next, so that no border gets them. */
export function carryStyles(lines: string[]): string[] {
  let open = ''
  return lines.map((line) => {
    const start = open
    for (const [code] of line.matchAll(styleCode)) open = /\[0?m/.test(code) ? '' : open + code
    return start + line + (open && reset)
  })
}
