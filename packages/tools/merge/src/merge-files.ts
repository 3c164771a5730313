// Git takes whatever is in OURS for the result, also after a failure. If that were our side alone, `git add` would
// drop the other side's work.

import {readFileSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {
  causeOf,
  decodeFile,
  encodeResult,
  type Project,
  pathFrom,
  writeAtomically
} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import {mergeDocuments} from './documents/merge-documents.ts'
import {markersOf} from './git-markers.ts'
import {mergeBytes, mergeFile} from './git-merge.ts'
import {mapVersions, type Three} from './tables/versions.ts'

/** What Git hands to a merge driver. Relative paths count from the project's folder. */
export interface FilesToMerge {
  paths: Three<string>
  /** The path of the document in the repository. */
  name: string
  markerSize: number
  /** Those of the base, of our side and of theirs, as far as Git gives them. */
  labels: readonly string[]
}

/** Merge three versions of a document into the file of our side. Throws a `Failure` if one cannot be read. */
export async function mergeFiles(
  project: Project,
  {paths, name, markerSize, labels}: FilesToMerge,
  onNote: (text: string) => void
): Promise<{hasConflicts: boolean}> {
  const {folder} = project
  const markers = markersOf(markerSize, labels, folder)
  const bytes = mapVersions(paths, (path) => {
    try {
      return readFileSync(pathFrom(folder, path))
    } catch (error) {
      throw new Failure(`Cannot read ${path}: ${causeOf(error)}.`)
    }
  })
  const ours = pathFrom(folder, paths.ours)
  const write = (content: Uint8Array): void => writeAtomically(ours, content, statSync(ours).mode)

  // This comes first, so that the file has both sides even if the process dies in what follows.
  const byGit = mergeBytes(bytes, markers, folder)
  write(byGit.bytes)
  if (byGit.failure) onNote(`${name} holds both sides whole, as one conflict: ${byGit.failure}.`)

  try {
    const path = resolve(folder, name)
    if ((await project.configs.locate(path)).isIgnored) return byGit
    const files = mapVersions(bytes, decodeFile)
    const merged = mergeDocuments(await project.engineFor(path), {
      path,
      texts: mapVersions(files, ({bom, text}) => bom + text),
      markers,
      mergeLines: (texts, size) => String(mergeFile(texts, {...markers, size}, folder).bytes)
    })
    write(encodeResult({...files.ours, bom: ''}, merged.text))
    for (const note of merged.notes) onNote(`${name}:${note.line}: ${note.text}`)
    return merged
  } catch (error) {
    if (!byGit.failure) onNote(`${name} is merged by Git alone. ${causeOf(error)}`)
    return byGit
  }
}
