import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {causeOf, decodeFile, encodeFile, runGit, type TextFile} from '@tidymark/project'
import {type Markers, printConflict} from './documents/markers.ts'
import {mapVersions, type Three} from './tables/versions.ts'

interface MergedBytes {
  bytes: Buffer
  hasConflicts: boolean
  /** Why the lines could not be merged. */
  failure?: string
}

/** Git's own merge. Where there is none, the result is one conflict of the two whole files. */
export function mergeBytes(bytes: Three<Buffer>, markers: Markers, cwd: string): MergedBytes {
  const utf16 = asUtf16(bytes)
  // Latin-1 gives any bytes back as they were.
  const texts = mapVersions(bytes, (content, version) =>
    utf16 ? utf16[version].text : content.toString('latin1')
  )
  try {
    const merged = mergeFile(utf16 ? texts : bytes, markers, cwd)
    return utf16 ? {...merged, bytes: encodeFile(utf16.ours, String(merged.bytes))} : merged
  } catch (error) {
    const eol = texts.ours.includes('\r\n') ? '\r\n' : '\n'
    const text = printConflict({...texts, base: undefined}, markers, eol)
    return {
      bytes: utf16 ? encodeFile(utf16.ours, text) : Buffer.from(text, 'latin1'),
      hasConflicts: true,
      failure: causeOf(error)
    }
  }
}

/** The files as text, if one is in UTF-16, which Git takes for binary data. */
function asUtf16(bytes: Three<Buffer>): Three<TextFile> | undefined {
  if (!Object.values(bytes).some((content) => content.includes(0))) return
  try {
    return mapVersions(bytes, decodeFile)
  } catch {
    // It is binary data indeed. Git will say so.
    return undefined
  }
}

export function mergeFile(
  contents: Three<string | Buffer>,
  {size, labels}: Markers,
  cwd: string
): MergedBytes {
  const folder = mkdtempSync(join(tmpdir(), 'tidymark-'))
  try {
    const order = ['ours', 'base', 'theirs'] as const
    for (const version of order) writeFileSync(join(folder, version), contents[version])
    const {status, stdout, stderr} = runGit(cwd, [
      'merge-file',
      '--stdout',
      `--marker-size=${size}`,
      ...order.flatMap((version) => ['-L', labels[version]]),
      ...order.map((version) => join(folder, version))
    ])
    // Its status is the number of conflicts, up to 127.
    if (status === null || status > 127) throw new Error(String(stderr).trim() || 'Git failed')
    return {bytes: stdout, hasConflicts: status > 0}
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}
