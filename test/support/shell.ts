import {spawnSync} from 'node:child_process'
import {stripVTControlCharacters} from 'node:util'

// A user's shell has none of the variables that `npm test` sets.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|INIT_CWD|VITEST|NODE_ENV|MODE$|BASE_URL)/.test(name)
    )
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1'
}

export function attempt(cwd, command, ...args) {
  const {status, stdout, stderr} = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1e9
  })
  const plain = stripVTControlCharacters
  return {status, stdout, stderr: plain(stderr), output: plain(stdout + stderr)}
}

/** The standard output of a command that has to succeed. */
export function sh(cwd, command, ...args) {
  const {status, stdout, output} = attempt(cwd, command, ...args)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${output}`)
  return stdout
}

export const commit = [
  '-c',
  'user.name=test',
  '-c',
  'user.email=test@example.com',
  'commit',
  '-m',
  'Test'
]
