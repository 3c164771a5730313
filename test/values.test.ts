// What random values show without a real engine. test/slow/random-values.test.ts asks the engines.
import {expect, test} from 'vitest'
import {project} from './support/command.ts'
import {runs} from './support/thorough.ts'
import {pageFor, places} from './support/values/places.ts'
import {randomValues} from './support/values/random-values.ts'

const {seed, numRuns} = runs(200)
const names = Object.keys(places)
const flavors = 'gfm mkdocs jekyll pandoc vitepress hugo docusaurus mdbook'.split(' ')

test.each([...flavors.map((flavor) => [flavor, 'md']), ['gfm', 'mdx']])(
  'random values under %s in .%s are written without a fault, and a second run changes nothing',
  async (flavor, extension) => {
    const {run, write} = project({'tidymark.config.json': {flavor}})
    const others = randomValues(-seed, numRuns)
    for (const [index, value] of randomValues(seed, numRuns).entries()) {
      const sample = {value, place: names[index % names.length], other: others[index]}
      const {page, data} = pageFor(sample, `${index}.json`, extension === 'mdx')
      const style = ['aligned', 'compact', 'tight'][index % 3]
      write(`${index}.json`, [...data, ...data])
      write(`${index}.${extension}`, page.replace('as="markdown"', `style=${style}`))
    }
    await run('--write', '.')
    const report = JSON.parse((await run('--check', '--format', 'json', '.')).stdout)
    const faults = report.filter(
      ({changed, messages}) => changed || messages.some(({ruleId}) => ruleId !== 'changed-value')
    )
    expect(faults).toEqual([])
  }
)
