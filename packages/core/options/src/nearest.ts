import leven from 'leven'
import {mostCompared, shortlister} from './shortlist.ts'

const comparable = (name: string): string => name.slice(0, 100).toLowerCase()

/** The candidate that `word` was most likely meant to be, if any is near. Of equals, the first. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = comparable(word)
  let best: string | undefined
  let least = Math.min(Math.ceil(wanted.length / 3) + 1, Math.max(wanted.length, 1))
  for (const candidate of candidates) {
    const name = comparable(candidate)
    // `Install` is nearer to `Installation` than to `Usage`, whatever the edit distance says.
    const isPart =
      wanted.length > 2 &&
      name.length > 2 &&
      (name.includes(wanted) || (wanted.includes(name) && name.length * 2 >= wanted.length))
    const added = Math.abs(name.length - wanted.length)
    if (!isPart && added >= least) continue
    const score = isPart
      ? Math.min(added / 4, 1.5 - 1 / added)
      : leven(wanted, name, {maxDistance: Math.ceil(least)})
    if (score < least) [best, least] = [candidate, score]
  }
  return best
}

/** A sentence to append to a message, or nothing where no candidate is near. For several words, use a `Suggester`. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearest(word, candidates)
  return best ? ` Did you mean \`${best}\`?` : ''
}

/** The same, for a message that does not list the candidates itself. */
export function nearestOrAll(word: string, candidates: Iterable<string>): string {
  const all = distinct(candidates)
  return didYouMean(word, all) || thereAre(all)
}

const distinct = (names: Iterable<string>): string[] => [...new Set(names)].filter(Boolean)

const mostListed = 70

function thereAre(all: readonly string[]): string {
  const listed = all.slice(0, mostListed).map((name) => name.slice(0, 40))
  const more = all.length > mostListed ? ` and ${all.length - mostListed} more` : ''
  return all.length > 0 ? ` There are: ${listed.join(', ')}${more}.` : ''
}

/** Each takes a word, and its work is bounded however many candidates there are. */
export interface Suggester {
  didYouMean(word: string): string
  nearestOrAll(word: string): string
}

/** For many words and the same candidates. `list` is called once, when the first word comes. */
export function suggesterOf(list: () => Iterable<string>): Suggester {
  let all: string[] | undefined
  let shortlist: ((word: string) => number[]) | undefined
  const names = (): string[] => (all ??= distinct(list()))
  const suggest = (word: string): string => {
    if (names().length <= mostCompared) return didYouMean(word, names())
    shortlist ??= shortlister(names().map(comparable))
    return didYouMean(
      word,
      shortlist(comparable(word)).map((index) => names()[index] as string)
    )
  }
  return {didYouMean: suggest, nearestOrAll: (word) => suggest(word) || thereAre(names())}
}
