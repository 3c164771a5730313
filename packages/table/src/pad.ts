const spaces = Array.from({length: 64}, (_, count) => ' '.repeat(count))

/** Add `room` columns around text. The odd one of a centred text goes to the right. */
export function pad(
  text: string,
  room: number,
  side: string | null | undefined,
  fill = ' '
): string {
  if (room <= 0) return text
  const run = (count: number): string => (fill === ' ' && spaces[count]) || fill.repeat(count)
  if (side === 'center') return run(room >> 1) + text + run(room - (room >> 1))
  return side === 'right' ? run(room) + text : text + run(room)
}
