import leven from 'leven'

/** The candidate that `word` was most likely meant to be. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.slice(0, 100).toLowerCase()
  let best: string | undefined
  let least = Number.POSITIVE_INFINITY
  for (const candidate of candidates) {
    const name = candidate.slice(0, 100).toLowerCase()
    const distance = leven(wanted, name)
    // `Install` is nearer to `Installation` than to `Usage`, whatever the edit distance says.
    const isPart =
      wanted.length > 2 && name.length > 2 && (name.includes(wanted) || wanted.includes(name))
    const score = isPart ? distance / 4 : distance
    if (score < least) [best, least] = [candidate, score]
  }
  return best
}

/** A sentence to append to a message, or nothing where there is no candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearest(word, candidates)
  return best ? ` Did you mean \`${best}\`?` : ''
}
