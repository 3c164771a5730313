// After a random move, split or rename, the real engine builds a site in which every link arrives where it did, and every
// include brings what it did, or else a warning names what broke.
import {readdirSync, rmSync, statSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {dice} from '../support/dice.ts'
import {observe} from '../support/moves/observe.ts'
import {randomOperation} from '../support/moves/operations.ts'
import {sites} from '../support/moves/sites.ts'
import {explainsFailure, unwarned, warningsIn} from '../support/moves/verdict.ts'
import {writeSite} from '../support/moves/write-site.ts'
import {jekyll, mkdocs, siteEngines} from '../support/site-engines.ts'
import {runs} from '../support/thorough.ts'

const engines = {...siteEngines, mkdocs, jekyll}

/** For each of an engine's settings. */
const rounds = {mdbook: 16, mkdocs: 6, hugo: 6, jekyll: 4, vitepress: 3}

const built = [
  'book',
  'site',
  '_site',
  'public',
  '.jekyll-cache',
  '.hugo_build.lock',
  'resources',
  'node_modules',
  'docs/.vitepress/dist',
  'docs/.vitepress/cache'
]

function openSite(name, settings) {
  const folder = project()
  const filesUnder = (parent) =>
    readdirSync(folder.path(parent)).flatMap((entry) => {
      const path = parent + entry
      if (built.includes(path)) return []
      return statSync(folder.path(path)).isDirectory() ? filesUnder(`${path}/`) : path
    })
  return {
    run: folder.run,
    read: () => Object.fromEntries(filesUnder('').map((path) => [path, folder.read(path)])),
    write(files) {
      for (const entry of readdirSync(folder.folder)) rmSync(folder.path(entry), {recursive: true})
      folder.write('.gitignore', built.map((path) => `/${path}\n`).join(''))
      for (const [path, text] of Object.entries(files)) folder.write(path, text)
    },
    look: () => observe(engines[name].build(folder.folder), settings)
  }
}

/** Runs one command. `silent` lists what it broke without a word. */
function judge(site, args, facts) {
  const before = site.read()
  const {status, stdout, stderr} = site.run(...args, '--write')
  const files = site.read()
  if (status > 1) {
    expect(files, stderr).toEqual(before)
    expect(stderr).toMatch(/^tidymark: [^\n]*\n$/)
    return {verdict: 'refused', silent: []}
  }
  const warnings = warningsIn(stdout + stderr)
  let after
  try {
    after = site.look().facts
  } catch ({message}) {
    const isWarned = explainsFailure(message, warnings)
    return {
      verdict: isWarned ? 'warned' : 'silent',
      silent: isWarned ? [] : [message.slice(0, 900)]
    }
  }
  const broken = [...facts].filter(([key, value]) => after.get(key) !== value)
  const silent = unwarned(broken, files, warnings)
  const verdict = broken.length === 0 ? 'whole' : silent.length > 0 ? 'silent' : 'warned'
  return {verdict, silent, files, hasWarnings: warnings.length > 0}
}

const total = {whole: 0, warned: 0, refused: 0, silent: 0}

for (const [name, description] of Object.entries(sites))
  for (const [index, settings] of description.settings.entries())
    test.skipIf(!engines[name].isAvailable)(
      `${name}, ${settings.name}: nothing breaks in silence`,
      () => {
        const {seed, numRuns} = runs(rounds[name])
        const random = dice(seed * 1000 + Object.keys(sites).indexOf(name) * 10 + index)
        const site = openSite(name, settings)
        const {files: first, facts} = writeSite(description, settings, random, (files) => {
          site.write(files)
          return site.look()
        })
        expect(facts.size).toBeGreaterThan(50)
        site.write(first)
        expect(site.run('--init').stdout).toContain(`flavor: "${name}"`)

        // A site that is whole goes on to the next round, with the links as the command spelled them.
        let files = site.read()
        const counts = {whole: 0, warned: 0, refused: 0, silent: 0}
        const faults = []
        let needless = 0
        for (let round = 1; round <= numRuns; round++) {
          site.write(files)
          const args = randomOperation(description, files, random)
          const result = judge(site, args, facts)
          counts[result.verdict]++
          total[result.verdict]++
          if (result.verdict === 'whole') files = result.files
          if (result.verdict === 'whole' && result.hasWarnings) needless++
          if (result.verdict === 'silent')
            faults.push(
              [`Round ${round}: ${args.join(' ')}`, ...result.silent.slice(0, 4)].join('\n  ')
            )
        }
        console.log(
          `${name}, ${settings.name}, seed ${seed}: ${JSON.stringify(counts)}; ${needless} whole with a warning`
        )
        expect(faults.join('\n')).toBe('')
      }
    )

test('at least half of the sites are whole with no hand work', () => {
  console.log(`In all: ${JSON.stringify(total)}`)
  expect(total.whole).toBeGreaterThanOrEqual(total.warned + total.refused + total.silent)
})
