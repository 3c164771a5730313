import {type Engine, followLinks, type Retarget} from '@tidymark/engine'
import {isMdxName} from '@tidymark/table/file-names'
import {type Configs, displayPath, linkingFiles} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import type {Mode} from './mode.ts'
import {type FileJob, type JobResult, runJob} from './run-job.ts'

/** The other Markdown files of the project whose links to `edited` change or break. Nothing is written. */
export async function followInProject(
  edited: FileJob,
  retarget: Retarget,
  configs: Configs,
  mode: Mode
): Promise<[FileJob, JobResult][]> {
  const {root, targets, mayLink} = await linkingFiles(retarget, configs)
  const engines = new Map<string, Engine>()
  const results: [FileJob, JobResult][] = []
  for (const {path, real, config} of targets.filter((target) => target.real !== edited.real)) {
    const job = {path, real, name: displayPath(path)}
    const key = `${config.path} ${config.overridden} ${isMdxName(path)}`
    const result = await runJob(
      job,
      async (input) => {
        if (!mayLink(input.text)) return {output: input.text, messages: []}
        if (!engines.has(key)) engines.set(key, await openEngine(config, isMdxName(path)))
        return followLinks(engines.get(key) as Engine, input, retarget, root)
      },
      mode
    )
    if (result.outcome.changed || result.outcome.messages.length > 0) results.push([job, result])
  }
  return results
}
