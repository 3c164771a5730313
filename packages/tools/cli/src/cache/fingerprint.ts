// All that a result depends on, as short texts.

import {createHash} from 'node:crypto'
import {readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {crc32} from 'node:zlib'
import {isPageName} from '@tidymark/files/names'
import {type Config, readBytes} from '@tidymark/project'
import {type Host, versionOf} from '../host.ts'

export type Kind = 'file' | 'folder' | 'tree'

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('base64').slice(0, 27)
}

/** Returns '' for what cannot be read. The work will then say why. */
function orEmpty(look: () => string): string {
  try {
    return look()
  } catch {
    return ''
  }
}

/** The cache's own folder, where a project has no `node_modules`. The first run makes it. */
export const ownFolder = '.tidymark-cache'

export const hashers: Record<Kind, (path: string) => string> = {
  // Where a link leads counts too, because it may not lead out of the project.
  file: (path) => orEmpty(() => hashOf(realpathSync.native(path), readBytes(path))),
  folder: (path) =>
    orEmpty(() =>
      hashOf(
        ...readdirSync(path, {withFileTypes: true})
          .filter(({name}) => name !== ownFolder)
          .map((entry) =>
            entry.isSymbolicLink()
              ? `${entry.name} ${orEmpty(() => realpathSync.native(`${path}/${entry.name}`))}`
              : `${entry.name} ${entry.isDirectory()}`
          )
      )
    ),
  tree: hashOfTree
}

/** The names of the files in and below a folder, and the times of its pages. A site gives addresses to other files too. */
function hashOfTree(folder: string): string {
  return orEmpty(() =>
    hashOf(
      ...readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
        const path = `${folder}/${entry.name}`
        if (entry.isDirectory())
          return /^\.|^node_modules$/.test(entry.name) ? [] : hashOfTree(path)
        const isPage = isPageName(path) || path.endsWith('.html')
        return isPage ? `${path} ${timeOf(path)}` : path
      })
    )
  )
}

export function timeOf(path: string): number {
  return Number(orEmpty(() => String(statSync(path).ctimeMs)))
}

/** A clock's grain is two seconds on some file systems. A younger file could change again and keep its time. */
const settlingMs = 2000

/** A text that changes with the file, and is quicker than its hash. It is '' where it proves nothing. */
export function stampOf(path: string, start: number): string {
  return orEmpty(() => {
    const {ino, size, ctimeMs, mtimeMs} = statSync(path)
    return Math.max(ctimeMs, mtimeMs) < start - settlingMs
      ? `${ino} ${size} ${ctimeMs} ${mtimeMs}`
      : ''
  })
}

/** Two builds from git can have one version, so the code itself counts. */
export function hashOfProgram(flags: string, host: Host): string {
  const code = readFileSync(host.installed('dist/command/command.cjs'))
  return hashOf(versionOf(host), `${code.length} ${crc32(code)}`, process.version, flags, host.cwd)
}

export function hashOfConfig({path, options}: Config): string {
  return hashOf(path ?? '', JSON.stringify(options))
}
