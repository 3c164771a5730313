import {createRequire} from 'node:module'
import {causeOf} from './failure.ts'
import {parseFlags} from './flags.ts'
import {help} from './help.ts'
import {visible} from './terminal.ts'

/** Run the command, and return its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    if (args[0] === 'table')
      return await (await import('./table-command.ts')).runTable(args.slice(1))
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
    process.stderr.write(`tidymark: ${visible(causeOf(error))}\n`)
    return 2
  }
}
