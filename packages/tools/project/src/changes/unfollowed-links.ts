import {parse, type Relocation, relink} from '@tidymark/engine'
import type {Notice} from '@tidymark/report'
import type {Project} from '../project.ts'
import type {FileChange, FileMessage} from './changes.ts'
import {messagesAbout} from './follow.ts'

/** For files whose change is not to be made: a warning at each link that would have followed its heading. */
export async function unfollowedLinks(
  project: Project,
  files: readonly FileChange[],
  relocation: Relocation
): Promise<FileMessage[]> {
  const messages: FileMessage[] = []
  for (const {path, before} of files) {
    const engine = await project.engineFor(path)
    const text = before?.text ?? ''
    const {followed, edits} = relink(engine, parse(engine, {path, text}), relocation)
    const notices = followed.map((link): Notice => {
      const id = edits.find(({start}) => start === link.place()?.id.start)?.text
      const reason = `The link to ${link.url} no longer leads to its heading, which is now ${id}. Change the link, or let --update-links do that.`
      return {ruleId: 'broken-link', severity: 'warning', place: link.node.position, reason}
    })
    messages.push(...messagesAbout(project.nameOf(path), notices, text, text))
  }
  return messages
}
