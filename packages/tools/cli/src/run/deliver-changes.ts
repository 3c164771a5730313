import {encodeFile, type Project} from '@tidymark/project'
import type {Changes} from '@tidymark/project/changes'
import {plural} from '@tidymark/report'
import type {Host} from '../host.ts'
import {textReport} from '../reports/text.ts'
import {usesColor, visible} from '../terminal.ts'

export function reportMessages(messages: Changes['messages'], host: Host): void {
  for (const path of new Set(messages.map((message) => message.path))) {
    const outcome = {
      path,
      changed: false,
      changedLines: 0,
      failed: false,
      messages: messages.filter((message) => message.path === path)
    }
    host.stderr.write(textReport(outcome, 'print', false, usesColor(host.stderr)))
  }
}

/** Write the changes, or print them as a diff. With neither flag, only the file at `path` is printed. Returns the exit status. */
export async function deliverChanges(
  project: Project,
  changes: Changes,
  {write, diff}: {write?: boolean; diff?: boolean},
  host: Host,
  path?: string
): Promise<number> {
  const fails = changes.messages.some(({severity}) => severity === 'error')
  if (write && !fails) {
    // Ctrl-C waits for the report too, which tells what the change has broken.
    host.onInterrupt(() => {})
    await changes.write()
  } else if (diff) host.stdout.write(changes.diff())
  else if (path && !write) {
    const file = project.read(path)
    host.stdout.write(
      encodeFile(file, changes.files.find((one) => one.path === path)?.after ?? file.text)
    )
  }
  reportMessages(changes.messages, host)
  const others = changes.files
    .filter((file) => file.path !== path)
    .map((file) => project.nameOf(changes.destinationOf(file.path)))
  if (path && others.length > 0 && !diff && !fails)
    host.stderr.write(
      `${write ? 'Also changed' : '--write would also change'} ${plural(others.length, 'other file')}: ${visible(others.join(', '))}\n`
    )
  return Number(fails)
}
