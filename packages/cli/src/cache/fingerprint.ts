// All that a result depends on, as short hashes.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, realpathSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {inspect} from 'node:util'
import {type Config, readBytes, resolvePlugin} from '@tidymark/workspace'
import {installed, version} from '../version.ts'

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('base64').slice(0, 27)
}

/** Nothing, where it cannot be read. The work will then say why. */
export function hashOfFile(path: string): string | undefined {
  try {
    return hashOf(readBytes(path))
  } catch {
    return undefined
  }
}

/** Where a link leads counts too, because it may not lead out of the project. */
export function hashOfData(path: string): string | undefined {
  const content = hashOfFile(path)
  return content && hashOf(realpathSync.native(path), content)
}

/** Two builds from git can have one version, so the code itself counts. */
export function hashOfProgram(flags: string): string {
  const code = readFileSync(installed('dist/command/command.cjs'))
  return hashOf(version(), code, process.version, flags, process.cwd())
}

const lockfiles = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock']

/** The options, and the code that they bring: its own files, and the lockfiles for what those install. */
export async function hashOfConfig(config: Config): Promise<string> {
  const {path, options, isScript} = config
  const code = new Set<string>()
  if (path && isScript) addWithImports(path, code)
  for (const [name] of (options.plugins ?? []).map((entry) => [entry].flat())) {
    // A plugin that is missing gets its message when it is loaded.
    const url = typeof name === 'string' ? await resolvePlugin(name, config).catch(() => '') : ''
    if (url.startsWith('file:')) addWithImports(fileURLToPath(url), code)
  }
  for (
    let folder = path;
    code.size > 0 && folder && dirname(folder) !== folder;
    folder = dirname(folder)
  ) {
    for (const name of lockfiles) code.add(join(dirname(folder), name))
  }
  const spelled = inspect(options, {depth: null, maxArrayLength: null, maxStringLength: null})
  return hashOf(path ?? '', spelled, ...[...code].map((file) => hashOfFile(file) ?? ''))
}

/** A file, and those that it names by a relative path. */
function addWithImports(path: string, files: Set<string>): void {
  if (files.has(path) || !existsSync(path)) return
  files.add(path)
  if (!/\.[cm]?[jt]s$/.test(path)) return
  for (const [, name = ''] of readFileSync(path, 'utf8').matchAll(
    /['"](\.\.?\/[^'"\n]+\.\w+)['"]/g
  )) {
    addWithImports(join(dirname(path), name), files)
  }
}
