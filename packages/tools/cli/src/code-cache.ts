// What V8 compiles in one run is kept for the next. V8 runs such a cache unchecked, so this file does the checking.
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import type {Script} from 'node:vm'
import {crc32} from 'node:zlib'
import type {Compiled} from './compiled.ts'

interface CodeCache {
  data: Buffer | undefined
  follow(script: Script): Compiled
}

/** Caches of other versions and other Nodes are deleted beyond this number. */
const mostFiles = 16

/** Whatever goes wrong, such as a read-only disk or Node's permission model, costs only time. */
function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** A user's temporary folder on Windows is that user's alone. */
function isPrivate({uid, mode}: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0)
}

export function openCodeCache(source: Buffer, role: string): CodeCache {
  const {TMPDIR, TMP, TEMP, NODE_OPTIONS = ''} = process.env
  const temporary = process.platform === 'win32' ? TEMP || TMP : TMPDIR || '/tmp'
  const folder = `${temporary}/tidymark-code-${process.getuid?.() ?? 'cache'}`
  // V8 accepts the cache of another build of the same Node, such as 20.19.0 for 20.20.2, and then crashes.
  const binary =
    temporary && /^([/\\]|[a-z]:)/i.test(temporary) && orNothing(() => statSync(process.execPath))
  const key =
    binary &&
    JSON.stringify([
      process.version,
      process.arch,
      binary.size,
      binary.ino,
      binary.mtimeMs,
      process.execArgv,
      NODE_OPTIONS,
      source.length,
      crc32(source)
    ])
  const path = key && `${folder}/${role}-${crc32(key).toString(16)}`
  const found = key && path ? orNothing(() => load(folder, path, key)) : undefined
  return {
    data: found?.data,
    follow(script) {
      const stages = new Set(script.cachedDataRejected ? [] : found?.stages)
      let isBehind = false
      return {
        reach(stage) {
          isBehind ||= !stages.has(stage)
          stages.add(stage)
        },
        isBehind: () => isBehind && Boolean(orNothing(() => makeFolder(folder))),
        save() {
          if (isBehind && key && path) orNothing(() => save(folder, path, key, [...stages], script))
          isBehind = false
        }
      }
    }
  }
}

function isPrivateFolder(folder: string): boolean {
  const stats = lstatSync(folder)
  return stats.isDirectory() && isPrivate(stats)
}

function makeFolder(folder: string): boolean {
  mkdirSync(folder, {recursive: true, mode: 0o700})
  return isPrivateFolder(folder)
}

/** The first line has the key, the stages and the checksum of the rest. */
function load(
  folder: string,
  path: string,
  key: string
): {data: Buffer; stages: string[]} | undefined {
  if (!isPrivateFolder(folder)) return
  const descriptor = openSync(path, 'r')
  try {
    if (!isPrivate(fstatSync(descriptor))) return
    const bytes = readFileSync(descriptor)
    const end = bytes.indexOf('\n') + 1
    const [savedKey, stages, checksum] = JSON.parse(bytes.toString('utf8', 0, end))
    const data = bytes.subarray(end)
    return savedKey === key && checksum === crc32(data) && Array.isArray(stages)
      ? {data, stages}
      : undefined
  } finally {
    closeSync(descriptor)
  }
}

function save(folder: string, path: string, key: string, stages: string[], script: Script): void {
  if (!makeFolder(folder)) return
  const data = script.createCachedData()
  const json = Buffer.from(JSON.stringify([key, stages, crc32(data)]))
  // V8 copies data that does not start at a multiple of 8.
  const head = Buffer.from(`${json}${' '.repeat(7 - (json.length % 8))}\n`)
  const draft = `${path}.${process.pid}-${Math.random()}`
  try {
    writeFileSync(draft, Buffer.concat([head, data]), {flag: 'wx', mode: 0o600})
    renameSync(draft, path)
  } finally {
    rmSync(draft, {force: true})
  }
  const files = readdirSync(folder).map((name) => ({
    name,
    time: statSync(`${folder}/${name}`).mtimeMs
  }))
  for (const {name} of files.sort((a, b) => b.time - a.time).slice(mostFiles))
    rmSync(`${folder}/${name}`)
}
