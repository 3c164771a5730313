import {DataError, findConflictMarkers} from '@tidymark/report'

/** The markers of a merge conflict are no rows. */
export function refuseConflict(text: string, isExample = (_: number): boolean => false): void {
  const marker = findConflictMarkers(text).find(
    ({offset, isPaired}) => isPaired && !isExample(offset)
  )
  if (!marker) return
  throw new DataError(
    'Unexpected marker of a merge conflict, expected data. Resolve the conflict.',
    text.slice(0, marker.offset).split('\n').length
  )
}
