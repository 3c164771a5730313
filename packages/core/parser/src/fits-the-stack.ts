// satteri parses the JavaScript in MDX by native recursion, and an overflow there ends the process.
// Where an expression ends is only known to the parser, so a text that could be too much is first
// parsed in a process of its own.
import {resourceLimits} from 'node:worker_threads'

/** The most that a level was seen to take is 1.6 kB. */
const levelsPerMegabyte = 500
/** Of the 8 MB that the main thread has. */
const probeStack = 6

/** Each level takes at least one of these. */
const opener =
  /[-!%&(*+,./:<=>?[^`{|~]|\b(?:await|delete|do|else|extends|in|instanceof|new|typeof|void|yield)\b/g

const probe = `const {Worker} = require('node:worker_threads')
const [url, features] = process.argv.slice(1)
const workerData = {url, features: Number(features), text: require('node:fs').readFileSync(0, 'utf8')}
const parse = ({url, features, text}) => import(url).then((binding) => binding.parseMdastWire(text, features, true, false))
const code = '(' + parse + ')(require("node:worker_threads").workerData)'
new Worker(code, {eval: true, workerData, resourceLimits: {stackSizeMb: ${probeStack}}})`

/** Whether the binding at `url` can be given this MDX in this thread. */
export function fitsTheStack(text: string, url: string, features: number): boolean {
  const levels = (resourceLimits.stackSizeMb ?? 8) * levelsPerMegabyte
  if (text.length <= levels || (text.match(opener)?.length ?? 0) <= levels) return true
  try {
    const {spawnSync} = process.getBuiltinModule('node:child_process')
    const {status, pid} = spawnSync(process.execPath, ['-e', probe, url, String(features)], {
      input: text,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: {...process.env, NODE_OPTIONS: ''}
    })
    // 1 is a syntax error. An overflow gives a signal or, on Windows, a large number.
    return !pid || status === 0 || status === 1
  } catch {
    // Node's permission model forbids other programs. An ordinary file must still work there.
    return true
  }
}
