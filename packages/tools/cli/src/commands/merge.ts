import {mergeFiles} from '@tidymark/merge'
import {Project} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {Host} from '../host.ts'
import {visible} from '../terminal.ts'

const usage =
  'Expected `--merge BASE OURS THEIRS [PATH [MARKER-SIZE [BASE-LABEL OUR-LABEL THEIR-LABEL]]]`, which Git spells `%O %A %B %P %L %S %X %Y`.'

/** `tidymark --merge BASE OURS THEIRS [PATH …]` */
export async function runMerge(args: readonly string[], host: Host): Promise<number> {
  const [base, ours, theirs, name = ours, size = '7', ...labels] = args
  if (!base || !ours || !theirs || !name || !/^[1-9]\d{0,3}$/.test(size) || labels.length > 3)
    throw new Failure(usage)
  const {hasConflicts} = await mergeFiles(
    new Project({cwd: host.cwd}),
    {paths: {base, ours, theirs}, name, markerSize: Number(size), labels},
    (note) => host.stderr.write(`tidymark: ${visible(note)}\n`)
  )
  return Number(hasConflicts)
}
