/** Whether a text can hold the markers of a merge conflict. It is quick, and nearly always false. */
export function mayHoldConflict(text: string): boolean {
  return text.includes('<<<<<<<') || text.includes('>>>>>>>')
}

export interface ConflictMarker {
  offset: number
  /** Its conflict has both an opening and a closing marker. */
  isPaired: boolean
  /** For the opening marker of a whole conflict: where its line of `=` is. */
  divider?: number
}

/** The markers that open or close a conflict, also those that are left of a half-resolved one. */
export function findConflictMarkers(text: string): ConflictMarker[] {
  if (!mayHoldConflict(text)) return []
  const markers: ConflictMarker[] = []
  let opening: ConflictMarker | undefined
  let divider: number | undefined
  // A line of `=` alone underlines a heading, and one of `>` alone is a quote.
  for (const {0: line, index} of text.matchAll(/^(?:<{7,} \S|={7,}$|>{7,} \S)/gm)) {
    if (line[0] === '=') divider = index
    else if (line[0] === '<') {
      opening = {offset: index, isPaired: false}
      markers.push(opening)
    } else if (opening || divider !== undefined) {
      if (opening) opening.isPaired = true
      if (opening && divider !== undefined && divider > opening.offset) opening.divider = divider
      markers.push({offset: index, isPaired: opening !== undefined})
      opening = undefined
      divider = undefined
    }
  }
  return markers
}
