import {existsSync} from 'node:fs'
import {causeOf, pathFrom} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import {compiled} from './compiled.ts'
import {parseFlags} from './flags.ts'
import {help} from './help.ts'
import {type Host, versionOf} from './host.ts'
import {visible} from './terminal.ts'

const commands = {
  outline: async () => (await import('./commands/outline.ts')).runOutline,
  playground: async () => (await import('./commands/playground.ts')).runPlayground,
  rules: async () => (await import('./commands/rules.ts')).runRules,
  section: async () => (await import('./commands/section.ts')).runSection,
  table: async () => (await import('./commands/table.ts')).runTable
}

/** `tidymark playground` checks a folder of that name, as scripts rely on, unless a flag says otherwise. */
function isPlaygroundFolder([name, ...rest]: string[], host: Host): boolean {
  return (
    name === 'playground' &&
    existsSync(pathFrom(host.cwd, name)) &&
    !rest.some((arg) => /^--out(=|$)/.test(arg))
  )
}

/** Run the command, and return its exit status. */
export async function main(args: string[], host: Host): Promise<number> {
  try {
    const [name = '', ...rest] = args
    if (Object.hasOwn(commands, name) && !isPlaygroundFolder(args, host)) {
      compiled.reach(name)
      return await (await commands[name as keyof typeof commands]())(rest, host)
    }
    for (const arg of args)
      if (/^--(merge|textconv|init|move|mdbook)$/.test(arg)) compiled.reach(arg)
    // Editors add flags of their own, such as `--stdio`.
    if (name === '--lsp')
      return await (await import('@tidymark/language-server')).serve(versionOf(host))
    // Git hands over the names of files and branches, and those can start with a dash.
    if (name === '--merge' && rest.length >= 3)
      return await (await import('./commands/merge.ts')).runMerge(
        rest.slice(Number(rest[0] === '--')),
        host
      )
    if (
      name === '--textconv' &&
      rest.length === 1 &&
      existsSync(pathFrom(host.cwd, rest[0] as string))
    )
      return await (await import('./commands/textconv.ts')).runTextconv(rest, host)
    const {flags, paths} = parseFlags(args)
    if (flags.help || flags.version) {
      host.stdout.write(flags.help ? help() : `${versionOf(host)}\n`)
      return 0
    }
    if (flags.lsp) throw new Failure('--lsp takes no paths and no other flags.')
    if (flags.merge) return await (await import('./commands/merge.ts')).runMerge(paths, host)
    if (flags.textconv)
      return await (await import('./commands/textconv.ts')).runTextconv(paths, host)
    if (flags.move) return await (await import('./commands/move.ts')).runMove(flags, paths, host)
    if (flags.mdbook)
      return await (await import('./commands/mdbook.ts')).runMdbook(flags, paths, host)
    if (flags.init) return await (await import('./commands/init.ts')).runInit(host)
    if (paths.length === 0 && host.stdin.isTTY) {
      host.stderr.write(help())
      return 2
    }
    if (flags['update-baseline'])
      return await (await import('./commands/update-baseline.ts')).updateBaseline(
        flags,
        paths,
        host
      )
    return await (await import('./commands/tidy.ts')).runTidy(flags, paths, host)
  } catch (error) {
    host.stderr.write(`tidymark: ${visible(causeOf(error))}\n`)
    return 2
  }
}
