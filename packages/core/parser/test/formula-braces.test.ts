import {mdxToMdast} from 'satteri'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {dice} from '../../../../test/support/dice.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {maskFormulaBraces} from '../src/formula-braces.ts'
import {loadSatteri} from '../src/index.ts'
import {parseWithWholeCells} from '../src/whole-cells.ts'

const features = {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}
const plainRows = '| $x_{1}$ | $$\\frac{a}{b}$$ |\n'.repeat(35)
const signs = [
  ...['{', '}', '{a}', '_{i}', '^{2}', '\\{', '\\\\{', '_', '*', '**', '~~', '`', ' ', 'a', 'é'],
  ...['[', ']', '](u)', '![', '|', '\\|', '&amp;', '<br/>', ':a', 'www.a.b', 'a@b.c', '$', '\\$']
]
const others = ['{1}', '{"$" + {a}.a + "$"}', '<A b="$" c={d} e="$" />', '$5', '`a`', '{[', ']}']

function outcomeOf(parse) {
  try {
    return JSON.parse(JSON.stringify(parse()))
  } catch {
    return 'invalid'
  }
}

test.each([false, true])('MDX has the same tree with stand-ins for braces (folds: %s)', (folds) => {
  const {seed, numRuns} = runs(500)
  const {below, pick} = dice(seed)
  const processor = unified()
    .use(function () {
      this.parser = () => {
        throw new Error('invalid')
      }
    })
    .use(loadSatteri(true, folds))
  const formula = () => {
    const fence = pick(['$', '$', '$$'])
    return `${fence}x${Array.from({length: below(5)}, () => pick(signs)).join('')}y${fence}`
  }
  const cell = () => (below(8) ? formula() : pick(others)) + pick(['', '', ` ${formula()}`])
  let valid = 0
  for (let run = 0; run < numRuns; run++) {
    const rows = Array.from({length: 3}, () => `| ${cell()} | ${cell()} |\n`).join('')
    const [before, after] = pick([
      ['', ''],
      ['', '\n[a]: b\n'],
      ['```\n\n', '```\n'],
      ['<A>\n\n', '\n</A>\n']
    ])
    const text = `${before}| a | b |\n| - | - |\n${plainRows}${rows}${after}`
    expect(maskFormulaBraces(text)).toBeDefined()
    const expected = outcomeOf(() =>
      parseWithWholeCells((typed) => mdxToMdast(typed, {features}), text)
    )
    expect(
      outcomeOf(() => processor.parse(text)),
      rows
    ).toEqual(expected)
    if (expected !== 'invalid') valid++
  }
  expect(valid).toBeGreaterThan(numRuns / 2)
})
