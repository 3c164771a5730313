import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {type Engine, followLinks, type Retarget} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/file-names'
import {type Configs, displayPath, findFiles, projectRoot} from '@tidymark/workspace'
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
  const root = projectRoot(dirname(edited.path))
  // A search passes over hidden folders, and this one is full of links to the README.
  const folders = [root, join(root, '.github')].filter(existsSync)
  const {targets, problems} = await findFiles(folders, configs, 'pandoc')
  const problem = problems.find(({reason}) => !reason.startsWith('No Markdown'))
  if (problem)
    throw new Failure(`${displayPath(problem.path)}: ${problem.reason} No file was changed.`)

  const ids = [...retarget.ids.keys()].map((id) => `#${id.toLowerCase()}`)
  const mayLink = (text: string): boolean =>
    /#\S*[%&\\]/.test(text) || ids.some((id) => text.toLowerCase().includes(id))
  const engines = new Map<string, Engine>()
  const results: [FileJob, JobResult][] = []
  for (const {path, real, config} of targets.filter((target) => target.real !== edited.real)) {
    const job = {path, real, name: displayPath(path)}
    const key = `${config.path} ${isMdxName(path)}`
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
