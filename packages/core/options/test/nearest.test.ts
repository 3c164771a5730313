// A suggester compares a word with a few names. `didYouMean` compares it with all.
import leven from 'leven'
import {describe, expect, test} from 'vitest'
import {dice} from '../../../../test/support/dice.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {didYouMean, nearestOrAll, suggesterOf} from '../src/index.ts'

const {seed, numRuns} = runs(400)
const {below, pick, word} = dice(seed)
const topics = 'install usage config server client option value table cache error'.split(' ')
const many = (count, make) => Array.from({length: count}, (_, index) => make(index))

const lists = {
  headings: many(1500, () => `#${many(below(3), () => `${pick(topics)}-`).join('')}${word()}`),
  'numbered pictures': many(1500, (index) => `IMG_${2000 + index * 3}.png`),
  'an API': many(1500, (index) => `#${pick(topics)}${word()}-${index % 7}`),
  Chinese: many(1500, () =>
    ['#', ...many(3 + below(6), () => String.fromCodePoint(0x4e00 + below(300)))].join('')
  )
}

const at = (edit) => (name) => {
  const index = 1 + below(name.length - 2)
  return name.slice(0, index) + edit(name.slice(index))
}
const typos = [
  at((rest) => rest.slice(1)),
  at((rest) => pick('aeinst01') + rest),
  at((rest) => pick('aeinst01') + rest.slice(1)),
  at((rest) => rest[1] + rest[0] + rest.slice(2)),
  (name) => name.toUpperCase(),
  (name) => name.slice(0, -1 - below(name.length / 2)),
  (name) => `${name}-old`,
  (name) => name.replace(/\.png$|.$/, '.jpg')
]

describe.each(Object.entries(lists))('among %s', (_, names) => {
  test('a typo gets the suggestion that a comparison with all names gives', () => {
    const suggester = suggesterOf(() => names)
    let ties = 0
    for (let run = 0; run < numRuns; run++) {
      const typo = pick(typos)(pick(names))
      const hints = [suggester.didYouMean(typo), didYouMean(typo, names)]
      if (hints[0] === hints[1]) continue
      // Of two names that are equally near, only one may share a run with the word.
      const [found, best] = hints.map((hint) => hint.split('`')[1]?.toLowerCase() ?? '')
      expect(leven(typo.toLowerCase(), found), typo).toBe(leven(typo.toLowerCase(), best))
      ties++
    }
    expect(ties).toBeLessThanOrEqual(Math.ceil(numRuns / 100))
  })
})

test('the distance is that of `leven`, also where the search for it ends early', () => {
  for (let run = 0; run < numRuns; run++) {
    const [wanted, ...names] = many(9, () => many(9, () => pick('abc')).join(''))
    const least = Math.min(...names.map((name) => leven(wanted, name)))
    const best = names.find((name) => leven(wanted, name) === least)
    expect(didYouMean(wanted, names)).toBe(least < 4 ? ` Did you mean \`${best}\`?` : '')
  }
})

test('a suggestion does not depend on the words before it', () => {
  const words = many(50, () => pick(typos)(pick(typos)(pick(lists.headings))))
  const [forward, backward] = many(2, () => suggesterOf(() => lists.headings))
  expect(words.map(forward.didYouMean)).toEqual(
    words.toReversed().map(backward.didYouMean).reverse()
  )
})

test('a part of a long name finds that name', () => {
  const long = '#troubleshooting-the-installation-on-a-server-without-a-network'
  expect(suggesterOf(() => [...lists.headings, long]).didYouMean('#troubleshoot')).toBe(
    ` Did you mean \`${long}\`?`
  )
})

test('a word that is near no name gets the list', () => {
  const hint = suggesterOf(() => lists.headings).nearestOrAll('@@@')
  expect(hint).toMatch(/^ There are: .* and 1430 more\.$/)
  expect(hint).toBe(nearestOrAll('@@@', lists.headings))
})
