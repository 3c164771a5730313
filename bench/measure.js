import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {stripVTControlCharacters} from 'node:util'

export const prettier = fileURLToPath(
  new URL('../node_modules/prettier/bin/prettier.cjs', import.meta.url)
)
export const peer = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url))

export const oxfmt = peer('oxfmt/bin/oxfmt')
/** index.js installs the tarball here. */
export const userFolder = peer('.user')
export const installed = (path) => join(userFolder, 'node_modules/tidymark', path)
export const cli = installed('dist/cli.cjs')

const memoryFile = join(tmpdir(), `tidymark-bench-${process.pid}`)
const hasGnuTime = process.platform === 'linux' && existsSync('/usr/bin/time')

/** Run a process to its end. Peak memory and CPU time need GNU time. */
export function timeProcess(command, args, cwd) {
  const [file, ...rest] = [
    ...(hasGnuTime ? ['/usr/bin/time', '-qf%M %U %S', '-o', memoryFile] : []),
    command,
    ...args
  ]
  const start = performance.now()
  const {status, stdout, stderr} = spawnSync(file, rest, {cwd, encoding: 'utf8', maxBuffer: 1e9})
  const ms = performance.now() - start
  const [kilobytes, user, system] = hasGnuTime
    ? readFileSync(memoryFile, 'utf8').split(' ').map(Number)
    : []
  const used = hasGnuTime && {megabytes: kilobytes / 1024, cpuMs: (user + system) * 1000}
  rmSync(memoryFile, {force: true})
  return {ms, ...used, status, output: stripVTControlCharacters(stdout + stderr)}
}

/**
 * Run the contenders in turns, and print each one's median beside the first one's. A contender is
 * `{name, run, didWork, rounds}`, where `run` returns at least `{ms}`.
 */
export function compare(title, contenders, rounds = 5) {
  const results = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, {name, run, didWork, rounds: own = rounds}] of contenders.entries()) {
      if (round >= own) continue
      const {output, ...result} = run()
      if (!didWork({...result, output}))
        throw new Error(`${name} did not do the work:\n${String(output).slice(-500)}`)
      results[index].push(result)
    }
  }
  const median = (runs) => runs.map(({ms}) => ms).sort((a, b) => a - b)[runs.length >> 1]
  console.log(`\n${title}\n\n| Tool | Median | Ratio | Peak memory |\n| - | -: | -: | -: |`)
  for (const [index, runs] of results.entries()) {
    const ms = median(runs)
    const time = ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(2)} s`
    const peak = Math.max(...runs.map(({megabytes}) => megabytes))
    const ratio = (ms / median(results[0])).toFixed(2)
    console.log(
      `| ${contenders[index].name} | ${time} | ${ratio} | ${peak ? `${peak.toFixed(0)} MB` : ''} |`
    )
  }
}
