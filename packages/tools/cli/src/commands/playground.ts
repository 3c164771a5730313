import {spawn} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {isFolder} from '@tidymark/files/root'
import {causeOf, pathFrom, writeBuilt} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import {parseWith} from '../flags.ts'
import {commandHelp} from '../help.ts'
import type {Host} from '../host.ts'

const declarations = {
  out: {type: 'string', value: 'FILE', meaning: 'Copy the page there, to host or pass on'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

const usage = 'Usage: tidymark playground [--out FILE]'

const about = 'Opens one web page that runs tidymark offline, and prints its path.'

/** `tidymark playground [--out FILE]` */
export async function runPlayground(args: string[], host: Host): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) {
    host.stdout.write(commandHelp(usage, about, declarations))
    return 0
  }
  if (paths.length > 0) throw new Failure(`Unexpected \`${paths[0]}\`. ${usage}`)
  const page = host.installed('dist/playground.html')
  const path = flags.out ? copy(page, flags.out, host.cwd) : page
  host.stdout.write(`${path}\n`)
  if (!flags.out) open(page, host)
  return 0
}

function copy(page: string, out: string, cwd: string): string {
  const namesFolder = /[/\\]$/.test(out) || isFolder(pathFrom(cwd, out))
  const path = namesFolder ? join(out, 'playground.html') : out
  const existing = pathFrom(cwd, path)
  const old = existsSync(existing) ? readFileSync(existing, 'latin1') : ''
  if (old && !old.includes('<meta name="generator" content="tidymark"')) {
    throw new Failure(
      `${path} exists and is no playground, so it stays. Remove it, or choose another name.`
    )
  }
  writeBuilt(resolve(cwd, path), page, readFileSync(page), cwd)
  return path
}

function open(page: string, host: Host): void {
  const {BROWSER, DISPLAY, WAYLAND_DISPLAY} = process.env
  const openers: Record<string, string> = {darwin: 'open', win32: 'explorer.exe'}
  const opener =
    BROWSER || openers[process.platform] || ((DISPLAY || WAYLAND_DISPLAY) && 'xdg-open')
  if (!opener || opener === 'none') return
  spawn(opener, [page], {detached: true, stdio: 'ignore'})
    .on('error', (error) =>
      host.stderr.write(`Cannot run ${opener}: ${causeOf(error)}. Open that file in a browser.\n`)
    )
    .unref()
}
