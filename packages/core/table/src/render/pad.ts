const spaces = Array.from({length: 64}, (_, count) => ' '.repeat(count))

/** How many of `room` spare columns go before a text. The odd one of a centred text goes after. */
export function roomBefore(room: number, side: string | null | undefined): number {
  return side === 'right' ? room : side === 'center' ? room >> 1 : 0
}

export function pad(text: string, room: number, side: string | undefined, fill: string): string {
  if (room <= 0) return text
  const before = roomBefore(room, side)
  return run(fill, before) + text + run(fill, room - before)
}

function run(fill: string, count: number): string {
  return (fill === ' ' ? spaces[count] : undefined) ?? fill.repeat(count)
}
