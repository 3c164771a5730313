const parts = [
  'horizontal',
  'vertical',
  'topLeft',
  'top',
  'topRight',
  'left',
  'cross',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight'
] as const

/** `top`, `left`, `right` and `bottom` are where an inner line meets that side. */
export type Border = Record<(typeof parts)[number], string>

const border = (characters: string): Border =>
  Object.fromEntries(parts.map((part, i) => [part, characters[i]])) as Border

export const borders = {
  single: border('─│┌┬┐├┼┤└┴┘'),
  double: border('═║╔╦╗╠╬╣╚╩╝'),
  rounded: border('─│╭┬╮├┼┤╰┴╯'),
  ascii: border('-|+++++++++')
}

/** The character where lines meet. */
export function junction(
  characters: Border,
  up: boolean,
  down: boolean,
  left: boolean,
  right: boolean
): string {
  if (!left && !right) return up || down ? characters.vertical : ' '
  if (!up && !down) return characters.horizontal
  const row = up && down ? 5 : down ? 2 : 8
  return characters[parts[row + (left && right ? 1 : right ? 0 : 2)] as keyof Border]
}
