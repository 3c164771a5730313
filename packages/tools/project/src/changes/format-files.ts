import {rewrite} from '@tidymark/engine'
import {causeOf} from '../cause-of.ts'
import {mayBeRewritten, type Target} from '../files/find-files.ts'
import type {Project} from '../project.ts'
import {aboutFile} from '../run/outcome.ts'
import {Changes, type FileChange, type FileMessage} from './changes.ts'

/** What `--write` would do to these files. A file that cannot be read gets an error, and stays. */
export async function formatFiles(project: Project, targets: readonly Target[]): Promise<Changes> {
  const files: FileChange[] = []
  const messages: FileMessage[] = []
  for (const {path, real} of targets) {
    const engine = await project.engineFor(path)
    const name = project.nameOf(path)
    try {
      if (!mayBeRewritten({path, real}))
        throw new Error('This has no Markdown extension, so it stays.')
      const before = project.read(path)
      const result = await rewrite(engine, {path: real, text: before.text})
      files.push({path, before, after: result.output ?? before.text})
      for (const message of result.messages) messages.push({...message, path: name})
    } catch (error) {
      messages.push({...aboutFile('failed', 'error', causeOf(error)), path: name})
    }
  }
  return new Changes(project, files, messages)
}
