import {runGit} from '@tidymark/project'
import type {Markers} from './documents/markers.ts'
import {mapVersions} from './tables/versions.ts'

/** The conflict markers that Git itself would write in the repository around `cwd`. */
export function markersOf(
  size: number,
  [base, ours, theirs]: readonly string[],
  cwd: string
): Markers {
  // Before version 2.44, Git hands `%S`, `%X` and `%Y` over as they are.
  const labels = mapVersions({base, ours, theirs}, (label, version) =>
    label && !/^%[SXY]$/.test(label) ? label : version
  )
  let showsBase: boolean | undefined
  return {
    size,
    labels,
    showsBase() {
      showsBase ??= runGit(cwd, ['config', 'merge.conflictStyle']).stdout.includes('diff3')
      return showsBase
    }
  }
}
