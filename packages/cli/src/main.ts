import {createRequire} from 'node:module'
import {OptionError} from '@tidymark/options'
import {causeOf, Failure} from './failure.ts'
import {parseFlags} from './flags.ts'
import {help} from './help.ts'

/** Run the command, and return its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const {flags, paths} = parseFlags(args)
    if (flags.help || flags.version) {
      const {version} = createRequire(import.meta.url)('tidymark/package.json') as {version: string}
      process.stdout.write(flags.help ? help() : `${version}\n`)
      return 0
    }
    if (paths.length === 0 && process.stdin.isTTY) {
      process.stderr.write(help())
      return 2
    }
    const {run} = await import('./run.ts')
    return await run(flags, paths)
  } catch (error) {
    const isExpected = error instanceof Failure || error instanceof OptionError
    process.stderr.write(`tidymark: ${isExpected ? error.message : causeOf(error)}\n`)
    return 2
  }
}
