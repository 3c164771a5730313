// The digits of other scripts, such as ۱۲ and १२.

const foreign = /[^\P{Nd}0-9]/gu

/** Unicode has the digits of each script in a row, from 0 to 9. Some such rows follow each other. */
function zeroOf(digit: string): number {
  const point = digit.codePointAt(0) as number
  let first = point
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--
  return point - ((point - first) % 10)
}

const signs: Record<string, string> = {'٫': '.', '٬': ',', '٪': '%'}

/** `۱٬۲۰۰` is `1,200`. The marks of direction that such numbers come with go. */
export function withLatinDigits(text: string): string {
  if (!/[^\0-\u05FF]/.test(text)) return text
  return text
    .replace(foreign, (digit) => String((digit.codePointAt(0) as number) - zeroOf(digit)))
    .replace(/[٫٬٪\u061C\u200E\u200F]/g, (sign) => signs[sign] ?? '')
}

/** The code point of 0 in the script of a text's digits. Wide digits are Latin ones. */
export function scriptOf(text: string): number | undefined {
  const [digit] = text.match(foreign) ?? []
  return digit && !/[０-９]/.test(digit) ? zeroOf(digit) : undefined
}

export function inScript(text: string, zero: number | undefined): string {
  return zero ? text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit))) : text
}
