import {rewrite} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import {followLinks} from '@tidymark/files/root'
import {mayBeRewritten, type Target} from '../files/find-files.ts'
import {withOpenTexts} from '../files/open-texts.ts'
import {decodeFile} from '../files/read-file.ts'
import type {Project} from '../project.ts'
import {Followers} from '../run/followers.ts'
import {failed, type Outcome} from '../run/outcome.ts'
import {type JobResult, runJob} from '../run/run-job.ts'
import {Changes, type FileChange} from './changes.ts'

/** What was read from a page is remembered by its version, also from one call to the next. */
let versions = 0

/** What `--write` would do to these files. A file that cannot be read gets an error, and stays. */
export async function formatFiles(project: Project, targets: readonly Target[]): Promise<Changes> {
  const {cwd, folder} = project
  const drafts = new Map<string, FileChange & {text: string; version: number}>()
  const asWritten = withOpenTexts((path) => drafts.get(followLinks(path, folder)))

  async function format(index: number, input?: Uint8Array): Promise<JobResult> {
    const {path, real, config} = targets[index] as Target
    const whole = await project.engineOf(config, isMdxName(real))
    const engine = {...whole, files: {...whole.files, ...asWritten}}
    const name = project.nameOf(path)
    if (!mayBeRewritten({path, real}))
      return {outcome: failed(name, 'This has no Markdown extension, so it stays.')}
    return runJob({path, real, name, input}, (page) => rewrite(engine, page), 'write', cwd)
  }

  function save(index: number, {outcome, output, expected}: JobResult): Outcome {
    if (!output || !expected) return outcome
    const {path, real} = targets[index] as Target
    const {text} = decodeFile(Buffer.from(output))
    const before = drafts.get(real)?.before ?? decodeFile(Buffer.from(expected))
    drafts.set(real, {path, before, after: text, text, version: ++versions})
    return outcome
  }

  const followers = new Followers(targets, folder)
  const outcomes: Outcome[] = []
  for (const index of targets.keys()) {
    const result = await format(index)
    outcomes.push(save(index, result))
    followers.add(index, result)
  }
  const later = await followers.settle({
    save,
    async format(pages) {
      const results: JobResult[] = []
      for (const {index, input} of pages) results.push(await format(index, input))
      return results
    }
  })
  return new Changes(
    project,
    targets.flatMap(({real}) => drafts.get(real) ?? []),
    outcomes.flatMap((first, index) => {
      const {path, messages} = later.get(index) ?? first
      return messages.map((message) => ({...message, path}))
    })
  )
}
