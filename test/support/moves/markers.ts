// Everything in a judged site has a word of its own, so the built HTML shows what it is, whatever its address.

/** `kind` is `page`, `heading`, `picture`, `link`, `part` for an included file, or `include` for the place that includes one. */
export function markerMaker() {
  let count = 0
  return (kind) => `x${kind}${++count}x`
}

export const markersIn = (text, kinds = '[a-z]+') =>
  Array.from(text.matchAll(new RegExp(`x(?:${kinds})\\d+x`, 'g')), ([marker]) => marker)

/** It closes what an include has brought. */
export const endOfInclude = 'xend0x'
