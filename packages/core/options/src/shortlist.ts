// Finds the few names that can be near a word, without a look at the others. A typo leaves most of a name's
// runs of three characters as they are, so the names that share the most runs with the word are the ones to compare.

/** How many names a word is compared with. */
export const mostCompared = 100

/** How many entries of the index are read for one word. It is a count, so that each host gives the same answer. */
const mostEntries = 20_000

/** The runs of three characters. Those at the ends are padded, so that a short name has some too. */
function runsOf(name: string): Set<string> {
  const padded = `\0\0${name}\0\0`
  const runs = new Set<string>()
  for (let start = 0; start + 3 <= padded.length; start++) runs.add(padded.slice(start, start + 3))
  return runs
}

/** Gives, for a word, the indexes of the names that are worth comparing with it, in order. */
export function shortlister(names: readonly string[]): (word: string) => number[] {
  const firstOf = new Map<string, number>()
  for (const [index, name] of names.entries()) if (!firstOf.has(name)) firstOf.set(name, index)
  /** For each run, the names that have it, the shortest first. */
  const holders = new Map<string, number[]>()
  const runCounts = new Uint8Array(names.length)
  for (const [name, index] of [...firstOf].sort(([a], [b]) => a.length - b.length)) {
    const runs = runsOf(name)
    runCounts[index] = runs.size
    for (const run of runs) if (!holders.get(run)?.push(index)) holders.set(run, [index])
  }
  /** It is all zeros between two words. */
  const sharedCounts = new Uint8Array(names.length)

  const rarestFirst = (runs: Iterable<string>): number[][] =>
    Array.from(runs, (run) => holders.get(run) ?? []).sort((a, b) => a.length - b.length)

  function mostAlike(word: string): number[] {
    const runs = runsOf(word)
    const sharing: number[] = []
    let left = mostEntries
    for (const list of rarestFirst(runs)) {
      // What nearly all names share, such as `.png`, tells little.
      if (list.length > left && sharing.length > 0) break
      left -= list.length
      for (const index of list.slice(0, mostEntries))
        if ((sharedCounts[index] as number)++ === 0) sharing.push(index)
    }
    const byUnshared: number[][] = []
    for (const index of sharing) {
      const unshared =
        Math.max(runs.size, runCounts[index] as number) - (sharedCounts[index] as number)
      if (!byUnshared[unshared]?.push(index)) byUnshared[unshared] = [index]
      sharedCounts[index] = 0
    }
    const best: number[] = []
    for (const equals of byUnshared)
      if (equals && best.length < mostCompared)
        best.push(
          ...Uint32Array.from(equals)
            .sort()
            .subarray(0, mostCompared - best.length)
        )
    return best
  }

  function shortestAround(word: string): number[] {
    const [rarest = []] = rarestFirst([...runsOf(word)].filter((run) => !run.includes('\0')))
    const found = rarest.slice(0, mostEntries).find((index) => names[index]?.includes(word))
    return found === undefined ? [] : [found]
  }

  /** The longest names that are a part of the word, down to half of it. */
  function longestWithin(word: string): number[] {
    const found: number[] = []
    for (let size = word.length; size * 2 >= Math.max(word.length, 1) && !found.length; size--)
      for (let start = 0; start + size <= word.length; start++) {
        const index = firstOf.get(word.slice(start, start + size))
        if (index !== undefined) found.push(index)
      }
    return found
  }

  return (word) =>
    [...mostAlike(word), ...shortestAround(word), ...longestWithin(word)].sort((a, b) => a - b)
}
