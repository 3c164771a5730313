// Random values, in every place of a cell, are written by the command and read by the real engines.
// TIDYMARK_RUNS=2500 gives each engine that many.
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {hasEngines} from '../support/engines.ts'
import {hasMicromamba} from '../support/other-node.ts'
import {runs} from '../support/thorough.ts'
import {judge, pageFor, places} from '../support/values/places.ts'
import {randomValues} from '../support/values/random-values.ts'
import {readers} from '../support/values/readers.ts'

const {seed, numRuns} = runs(300)
const names = Object.keys(places)
const others = randomValues(-seed, numRuns)
const samples = randomValues(seed, numRuns).map((value, index) => ({
  value,
  place: names[index % names.length],
  other: index % 4 === 0 ? others[index] : 'plain'
}))

for (const [name, {flavor, isMdx, render}] of Object.entries(readers))
  test.skipIf(!hasEngines || !hasMicromamba)(name, () => {
    const {run, read, write} = project({'tidymark.config.json': {flavor}})
    const paths = samples.map((sample, index) => {
      const {page, data} = pageFor(sample, `${index}.json`, isMdx)
      const path = `${index}.${isMdx ? 'mdx' : 'md'}`
      write(`${index}.json`, data)
      write(path, page)
      return path
    })
    const report = JSON.parse(run('--write', '--format', 'json', '.').stdout)
    const messages = new Map(report.map(({path, messages}) => [path, messages]))
    const written = paths.map(read)
    const pages = render(written)
    const wrong = []
    let warned = 0
    for (const [index, sample] of samples.entries()) {
      const said = messages.get(paths[index]) ?? []
      const {got, wanted} = judge(sample, pages[index])
      if (said.some(({ruleId}) => ruleId === 'changed-value')) warned++
      else if (JSON.stringify(got) !== JSON.stringify(wanted))
        wrong.push({...sample, got, row: written[index].split('\n')[6], said: said[0]?.reason})
    }
    console.log(`${name}: ${samples.length} values, ${wrong.length} wrong, ${warned} warned of`)
    expect(wrong).toEqual([])
    expect(warned).toBeLessThanOrEqual(samples.length * 0.03)
    run('--write', '.')
    expect(paths.map(read)).toEqual(written)
  })
