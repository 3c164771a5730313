import leven from 'leven'

/** The candidate that `word` was most likely meant to be, if any is near. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.slice(0, 100).toLowerCase()
  let best: string | undefined
  let least = Math.min(Math.ceil(wanted.length / 3) + 1, Math.max(wanted.length, 1))
  for (const candidate of candidates) {
    const name = candidate.slice(0, 100).toLowerCase()
    const distance = leven(wanted, name)
    // `Install` is nearer to `Installation` than to `Usage`, whatever the edit distance says.
    const isPart =
      wanted.length > 2 &&
      name.length > 2 &&
      (name.includes(wanted) || (wanted.includes(name) && name.length * 2 >= wanted.length))
    const score = isPart ? Math.min(distance / 4, 1.5 - 1 / distance) : distance
    if (score < least) [best, least] = [candidate, score]
  }
  return best
}

/** A sentence to append to a message, or nothing where no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearest(word, candidates)
  return best ? ` Did you mean \`${best}\`?` : ''
}

const mostListed = 70

/** The same, for a message that does not list the candidates itself. */
export function nearestOrAll(word: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)].filter(Boolean)
  const listed = all.slice(0, mostListed).map((name) => name.slice(0, 40))
  const more = all.length > mostListed ? ` and ${all.length - mostListed} more` : ''
  return didYouMean(word, all) || (all.length > 0 ? ` There are: ${listed.join(', ')}${more}.` : '')
}
