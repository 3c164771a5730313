// npm run fuzz [-- MINUTES]: the property tests with fresh seeds, round after round.
import {spawnSync} from 'node:child_process'
import {randomInt} from 'node:crypto'

const minutes = Number(process.argv[2] ?? 1)
if (!(minutes > 0)) {
  console.error(`Unexpected \`${process.argv[2]}\`, expected a number of minutes.`)
  process.exit(2)
}

const suites = [
  {file: 'test/properties.test.ts', name: 'random documents', runs: 1000},
  {file: 'packages/plugins/remark-keep-source/test/random-edits.test.ts', name: '.', runs: 1000},
  {file: 'packages/tools/engine/test/skim.test.ts', name: '.', runs: 1000},
  {file: 'test/mutated.test.ts', name: '.', runs: 3000}
]
const end = Date.now() + minutes * 60_000
let rounds = 0
let failures = 0
while (Date.now() < end) {
  const {file, name, runs} = suites[rounds++ % suites.length]
  const env = {TIDYMARK_SEED: String(randomInt(2 ** 31)), TIDYMARK_RUNS: String(runs)}
  const {status, stdout, stderr} = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', file, '-t', name],
    {env: {...process.env, ...env, NO_COLOR: '1'}, encoding: 'utf8', maxBuffer: 1e9}
  )
  const repeat = `TIDYMARK_SEED=${env.TIDYMARK_SEED} TIDYMARK_RUNS=${runs} npm test -- ${file}`
  console.log(status === 0 ? `passed: ${repeat}` : `FAILED: ${repeat}\n${stdout}${stderr}`)
  failures += Number(status !== 0)
}
console.log(`${failures} of ${rounds} rounds failed.`)
process.exitCode = Number(failures > 0)
