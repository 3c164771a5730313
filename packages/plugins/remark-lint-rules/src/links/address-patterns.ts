/**
 * Tells whether one of the patterns names an address. `*` stands for any text inside one part of the address, and `**`
 * for any number of parts. A slash at the end makes no difference.
 */
export function addressMatcher(patterns: readonly string[]): (address: string) => boolean {
  const partsOf = (address: string): string[] => address.split('/').filter(Boolean)
  const all = patterns.map(partsOf)
  return (address) =>
    all.some((pattern) =>
      matches(pattern, partsOf(address), '**', (part, name) =>
        matches([...part], [...name], '*', (a, b) => a === b)
      )
    )
}

/** `any` stands for any number of items. */
function matches(
  pattern: readonly string[],
  items: readonly string[],
  any: string,
  fits: (wanted: string, item: string) => boolean
): boolean {
  // For each count, whether the pattern so far matches that many items.
  let reached = [true, ...items.map(() => false)]
  for (const wanted of pattern) {
    const [before, first] = [reached, reached.indexOf(true)]
    if (first === -1) return false
    reached = before.map((_, count) =>
      wanted === any
        ? count >= first
        : Boolean(before[count - 1]) && fits(wanted, items[count - 1] as string)
    )
  }
  return Boolean(reached.at(-1))
}
