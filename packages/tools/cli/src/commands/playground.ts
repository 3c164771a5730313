import {spawn} from 'node:child_process'
import {existsSync, readFileSync, statSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {causeOf, writeBuilt} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import {parseWith} from '../flags.ts'
import {showHelp} from '../help.ts'
import {installed} from '../version.ts'

const declarations = {
  out: {type: 'string', value: 'FILE', meaning: 'Copy the page there, to host or pass on'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

const usage = 'Usage: tidymark playground [--out FILE]'

const about = 'Opens one web page that runs tidymark offline, and prints its path.'

/** `tidymark playground [--out FILE]` */
export async function runPlayground(args: string[]): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) return showHelp(usage, about, declarations)
  if (paths.length > 0) throw new Failure(`Unexpected \`${paths[0]}\`. ${usage}`)
  const page = installed('dist/playground.html')
  const path = flags.out ? copy(page, flags.out) : page
  process.stdout.write(`${path}\n`)
  if (!flags.out) open(page)
  return 0
}

function copy(page: string, out: string): string {
  const isFolder = /[/\\]$/.test(out) || statSync(out, {throwIfNoEntry: false})?.isDirectory()
  const path = isFolder ? join(out, 'playground.html') : out
  const old = existsSync(path) ? readFileSync(path, 'latin1') : ''
  if (old && !old.includes('<meta name="generator" content="tidymark"')) {
    throw new Failure(
      `${path} exists and is no playground, so it stays. Remove it, or choose another name.`
    )
  }
  writeBuilt(resolve(path), page, readFileSync(page))
  return path
}

function open(page: string): void {
  const {BROWSER, DISPLAY, WAYLAND_DISPLAY} = process.env
  const openers: Record<string, string> = {darwin: 'open', win32: 'explorer.exe'}
  const opener =
    BROWSER || openers[process.platform] || ((DISPLAY || WAYLAND_DISPLAY) && 'xdg-open')
  if (!opener || opener === 'none') return
  spawn(opener, [page], {detached: true, stdio: 'ignore'})
    .on('error', (error) =>
      process.stderr.write(
        `Cannot run ${opener}: ${causeOf(error)}. Open that file in a browser.\n`
      )
    )
    .unref()
}
