import {dirname, join, relative} from 'node:path'
import {isInside} from '@tidymark/files/root'
import {
  type Found,
  identityOf,
  isInFolder,
  type Mode,
  mayBeRewritten,
  Project,
  type Target
} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {Flags} from '../flags.ts'

export interface PlannedFile extends Target {
  /** The name in reports. */
  name: string
  isStdin: boolean
  /** Printed as it is, because the config's `ignore` names it. */
  isIgnored: boolean
  /** Where `--out-dir` puts it. */
  destination?: string | undefined
}

export interface RunPlan {
  project: Project
  mode: Mode
  files: PlannedFile[]
  problems: Found['problems']
  skippedLinks: Found['skippedLinks']
}

/** Decide what to do with which files, before anything is read or written. */
export async function planRun(
  flags: Flags,
  paths: readonly string[],
  cwd: string
): Promise<RunPlan> {
  const project = new Project({...flags, cwd})
  const isStdin = paths.length === 0 || (paths.length === 1 && paths[0] === '-')
  let found: Found
  if (isStdin) {
    if (flags.write || flags['out-dir']) {
      throw new Failure(
        `--${flags.write ? 'write' : 'out-dir'} needs a file or folder, such as \`.\` for this one.`
      )
    }
    const path = project.resolve(flags['stdin-filepath'] ?? 'stdin.md')
    const located = flags['stdin-filepath']
      ? await project.configs.locate(path)
      : {real: path, config: await project.configs.findForFile(path), isIgnored: false}
    const {isIgnored} = located
    const target = {path, base: dirname(path), ...located}
    found = {
      targets: isIgnored ? [] : [target],
      ignored: isIgnored ? [target] : [],
      problems: [],
      skippedLinks: [],
      hasSearched: false
    }
  } else {
    if (flags['stdin-filepath'])
      throw new Failure('--stdin-filepath is for standard input. Give it no files.')
    found = await project.findFiles(paths)
  }

  const isSingle = !found.hasSearched && paths.length <= 1
  const named = (['write', 'diff', 'check', 'build'] as const).find((flag) => flags[flag])
  const mode = named ?? (isSingle && !flags['update-baseline'] ? 'print' : 'check')
  const outDir = flags['out-dir'] && project.resolve(flags['out-dir'])
  if (mode === 'build' && !outDir && !isSingle)
    throw new Failure('--build needs --out-dir for a folder or several files.')

  const {problems, skippedLinks} = found
  const common = outDir ? commonBase(found.targets) : ''
  const prints = mode === 'print' || (mode === 'build' && !outDir)
  const files = (prints ? [...found.targets, ...found.ignored] : found.targets)
    .filter(({path, real}) => {
      // A shell's `*` also hands over source code, whose ` * ` comments are no bullets.
      if (mode !== 'write' || mayBeRewritten({path, real})) return true
      problems.push({
        path,
        reason:
          'This has no Markdown extension, so it stays. To format it, print it without --write.'
      })
      return false
    })
    .map((target) => ({
      // A spread here would cost 20 ms for 2,000 files.
      path: target.path,
      real: target.real,
      base: target.base,
      config: target.config,
      isPipe: target.isPipe ?? false,
      name: isStdin && !flags['stdin-filepath'] ? '<stdin>' : project.nameOf(target.path),
      isStdin,
      isIgnored: prints && found.ignored.includes(target),
      destination: outDir ? join(outDir, relative(common, target.path)) : undefined
    }))
  return {
    project,
    mode,
    files: outDir ? withoutOutput(files, outDir) : files,
    problems,
    skippedLinks
  }
}

/** The deepest folder that holds all that was named, so that no two results get one path. */
function commonBase(targets: readonly Target[]): string {
  let common = targets[0]?.base ?? ''
  for (const {base} of targets) {
    while (!isInside(base, common) && dirname(common) !== common) common = dirname(common)
  }
  return common
}

/** An earlier build's files are no input, and a build never overwrites its input. */
function withoutOutput(files: PlannedFile[], outDir: string): PlannedFile[] {
  const inputs = files.filter(
    ({path, base}) => !isInFolder(path, outDir) || isInFolder(base, outDir)
  )
  const sources = new Map(inputs.map((file) => [identityOf(file.path) ?? file.path, file]))
  const clash = inputs
    .map(({destination = ''}) => sources.get(identityOf(destination) ?? destination))
    .find(Boolean)
  if (clash)
    throw new Failure(`--out-dir would overwrite the source ${clash.name}. Choose another folder.`)
  return inputs
}
