// The merge driver. Git takes whatever is in OURS for the result, also after a failure. If that were
// our side alone, `git add` would drop the other side's work.

import {mkdtempSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {type Markers, mergeDocuments, printConflict} from '@tidymark/engine'
import {
  causeOf,
  decodeFile,
  encodeFile,
  Project,
  runGit,
  type TextFile,
  writeAtomically
} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {Three} from '@tidymark/typed-table/merge'
import {mapVersions} from '@tidymark/typed-table/merge'
import {visible} from '../terminal.ts'

const usage =
  'Expected `--merge BASE OURS THEIRS [PATH [MARKER-SIZE [BASE-LABEL OUR-LABEL THEIR-LABEL]]]`, which Git spells `%O %A %B %P %L %S %X %Y`.'

/** `tidymark --merge BASE OURS THEIRS [PATH …]` */
export async function runMerge(args: readonly string[]): Promise<number> {
  const [base, ours, theirs, name = ours, size = '7', ...labels] = args
  if (!base || !ours || !theirs || !name || !/^[1-9]\d{0,3}$/.test(size) || labels.length > 3)
    throw new Failure(usage)
  const markers = markersOf(Number(size), labels)
  const bytes = mapVersions({base, ours, theirs}, (path) => {
    try {
      return readFileSync(path)
    } catch (error) {
      throw new Failure(`Cannot read ${path}: ${causeOf(error)}.`)
    }
  })
  const write = (content: Uint8Array): void => writeAtomically(ours, content, statSync(ours).mode)
  const say = (text: string): void => void process.stderr.write(`tidymark: ${visible(text)}\n`)

  // This comes first, so that the file has both sides even if the process dies in what follows.
  const byGit = mergeBytes(bytes, markers)
  write(byGit.bytes)
  if (byGit.failure) say(`${name} holds both sides whole, as one conflict: ${byGit.failure}.`)

  try {
    const path = resolve(name)
    const project = new Project()
    if ((await project.configs.locate(path)).isIgnored) return Number(byGit.hasConflicts)
    const files = mapVersions(bytes, decodeFile)
    const {text, hasConflicts, notes} = mergeDocuments(await project.engineFor(path), {
      path,
      texts: mapVersions(files, ({bom, text}) => bom + text),
      markers,
      mergeLines: (texts, size) => String(mergeFile(texts, {...markers, size}).bytes)
    })
    write(encodeFile({...files.ours, bom: ''}, text))
    for (const note of notes) say(`${name}:${note.line}: ${note.text}`)
    return Number(hasConflicts)
  } catch (error) {
    if (!byGit.failure) say(`${name} is merged by Git alone. ${causeOf(error)}`)
    return Number(byGit.hasConflicts)
  }
}

function markersOf(size: number, [base, ours, theirs]: readonly string[]): Markers {
  // Before version 2.44, Git hands `%S`, `%X` and `%Y` over as they are.
  const labels = mapVersions({base, ours, theirs}, (label, version) =>
    label && !/^%[SXY]$/.test(label) ? label : version
  )
  let showsBase: boolean | undefined
  return {
    size,
    labels,
    showsBase() {
      showsBase ??= runGit(process.cwd(), ['config', 'merge.conflictStyle']).stdout.includes(
        'diff3'
      )
      return showsBase
    }
  }
}

interface MergedBytes {
  bytes: Buffer
  hasConflicts: boolean
  /** Why the lines could not be merged. */
  failure?: string
}

/** Git's own merge. Where there is none, the result is one conflict of the two whole files. */
function mergeBytes(bytes: Three<Buffer>, markers: Markers): MergedBytes {
  const utf16 = asUtf16(bytes)
  // Latin-1 gives any bytes back as they were.
  const texts = mapVersions(bytes, (content, version) =>
    utf16 ? utf16[version].text : content.toString('latin1')
  )
  try {
    const merged = mergeFile(utf16 ? texts : bytes, markers)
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

function mergeFile(contents: Three<string | Buffer>, {size, labels}: Markers): MergedBytes {
  const folder = mkdtempSync(join(tmpdir(), 'tidymark-'))
  try {
    const order = ['ours', 'base', 'theirs'] as const
    for (const version of order) writeFileSync(join(folder, version), contents[version])
    const {status, stdout, stderr} = runGit(process.cwd(), [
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
