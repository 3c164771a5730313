import {Project} from '@tidymark/project'
import {type MovedAddress, movedAddresses, moveFiles} from '@tidymark/project/changes'
import {Failure, plural} from '@tidymark/report'
import {countChangedLines} from '@tidymark/report/changes'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {deliverChanges} from '../run/deliver-changes.ts'
import {visible} from '../terminal.ts'

/** `tidymark --move OLD NEW` */
export async function runMove(
  flags: Flags,
  [from, to, more]: readonly string[],
  host: Host
): Promise<number> {
  if (!from || !to || more) throw new Failure('Expected two paths: `tidymark --move OLD NEW`.')
  const project = new Project({...flags, cwd: host.cwd})
  const changes = await moveFiles(project, [[from, to]])
  const {
    moves: [move = {from, to}],
    files
  } = changes
  const redirects = linesAbout(await movedAddresses(project, move))
  const status = await deliverChanges(project, changes, flags, host)
  if (flags.quiet) return status
  if (flags.diff) {
    // Standard output is the patch.
    host.stderr.write(redirects.map((line) => `${visible(line)}\n`).join(''))
    return status
  }
  const lines = [
    `${flags.write ? 'Moved' : 'Would move'} ${project.nameOf(move.from)} to ${project.nameOf(move.to)}`,
    ...files.map(
      ({path, before, after}) =>
        `${project.nameOf(changes.destinationOf(path))}  ${flags.write ? 'changed' : 'would change'} (${plural(countChangedLines(before?.text ?? '', after), 'line')})`
    ),
    ...redirects,
    ...(flags.write ? [] : ['Run with --write to apply, or with --diff to see the links.'])
  ]
  host.stdout.write(`${lines.map(visible).join('\n')}\n`)
  return status
}

function linesAbout(addresses: readonly MovedAddress[]): string[] {
  const lines = addresses.map(({from, to = 'no address', unmodelled}) =>
    unmodelled
      ? `  ${from} to ${to}, which is a guess: the address depends on \`${unmodelled}\``
      : `  ${from} to ${to}`
  )
  return lines.length > 0 ? ['Links from outside the project need a redirect:', ...lines] : []
}
