import {resolve} from 'node:path'
import {runOf} from '@tidymark/document'
import {configMatcher} from '@tidymark/files/patterns'
import type {Options} from '@tidymark/presets'
import {byOverrides, relativePathOf} from '@tidymark/presets/options-by-file'
import {withOverrides} from '@tidymark/presets/overrides'
import type {Located, Project} from '@tidymark/project'
import {liveProject} from '@tidymark/project/live-project'
import {Failure} from '@tidymark/report'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** A file of a pipeline, as the command would see it. */
export interface LocatedFile extends Located {
  project: Project
  /** Absolute. */
  path: string
  /** The preset's own options for this file. They win over the config's. */
  beside: Options
}

/** The locator fails a file whose config is bad. */
export function fileLocator(processor: Processor, given: Options): (file: VFile) => LocatedFile {
  const besideOf = byOverrides(given)
  const known = new WeakMap<VFile, LocatedFile>()
  // remark-cli has thousands of files for us at once. A script may have written a config a moment ago.
  const trustedMs = runOf(processor) ? 1000 : 0
  const locate = (file: VFile): LocatedFile => {
    const project = liveProject({cwd: file.cwd, trustedMs})
    const path = resolve(project.cwd, file.path ?? 'stdin.md')
    const beside = besideOf?.(file) ?? given
    if (file.path && !beside.ignore)
      return {...project.configs.locateNow(path), project, path, beside}
    const isIgnored = Boolean(file.path && configMatcher(beside.ignore ?? [])(relativePathOf(file)))
    return {...project.configs.locateNow(path, isIgnored), project, path, beside}
  }
  return (file) => {
    if (!known.has(file))
      known.set(
        file,
        failingOn(file, () => locate(file))
      )
    return known.get(file) as LocatedFile
  }
}

/** What `work` gives. A `Failure`, such as a bad config, becomes the file's fatal message. */
export function failingOn<Result>(file: VFile, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof Failure) file.fail(error.message, {ruleId: 'failed', source: 'tidymark'})
    throw error
  }
}

/** A config's options under those beside `config: true`, key by key. */
export function underBeside(options: Options, {overrides: _, ...beside}: Options): Options {
  return withOverrides({...options, overrides: [{...beside, files: []}]}, [0])
}
