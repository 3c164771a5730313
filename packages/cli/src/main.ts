import {existsSync} from 'node:fs'
import {causeOf} from './failure.ts'
import {parseFlags} from './flags.ts'
import {help} from './help.ts'
import {visible} from './terminal.ts'
import {startThread} from './threads.ts'
import {version} from './version.ts'

const commands = {
  outline: async () => (await import('./outline-command.ts')).runOutline,
  playground: async () => (await import('./playground-command.ts')).runPlayground,
  rules: async () => (await import('./rules-command.ts')).runRules,
  section: async () => (await import('./section-command.ts')).runSection,
  table: async () => (await import('./table-command.ts')).runTable
}

/** `tidymark playground` checks a folder of that name, as scripts rely on, unless a flag says otherwise. */
function isPlaygroundFolder([name, ...rest]: string[]): boolean {
  return name === 'playground' && existsSync(name) && !rest.some((arg) => /^--out(=|$)/.test(arg))
}

/** Run the command, and return its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const [name = '', ...rest] = args
    if (Object.hasOwn(commands, name) && !isPlaygroundFolder(args))
      return await (await commands[name as keyof typeof commands]())(rest)
    const {flags, paths} = parseFlags(args)
    if (flags.help || flags.version) {
      process.stdout.write(flags.help ? help() : `${version()}\n`)
      return 0
    }
    if (paths.length === 0 && process.stdin.isTTY) {
      process.stderr.write(help())
      return 2
    }
    // With a cache, or a few named files, there may be no work for a thread.
    const isSearch =
      paths.length > 20 || paths.some((path) => !/^-$|^[^*]*\.(mdx?|markdown)$/i.test(path))
    const early = isSearch && !flags.cache ? startThread() : undefined
    const {run} = await import('./run.ts')
    return await run(flags, paths, early)
  } catch (error) {
    process.stderr.write(`tidymark: ${visible(causeOf(error))}\n`)
    return 2
  }
}
