import {isAbsolute} from 'node:path'
import {displayPath} from '../files/display-path.ts'
import type {TextFile} from '../files/read-file.ts'
import {aboutFile, type Outcome} from './outcome.ts'

/** One patch that Git refuses would spoil the whole diff, so such a file gets a message instead. */
export async function withPatch(
  outcome: Outcome,
  {real, name, input}: {real: string; name: string; input?: Uint8Array | undefined},
  {text, bom, encoding}: TextFile,
  output: string,
  cwd: string
): Promise<{outcome: Outcome; output?: string}> {
  // Git applies no patch through a link.
  const path = input ? name : displayPath(real, cwd)
  const obstacle =
    encoding !== 'utf-8'
      ? 'a patch cannot hold UTF-16. Use --write'
      : path.startsWith('../') || isAbsolute(path)
        ? `a patch cannot reach ${path}, which is outside the working directory. Run it from a folder above both, or use --write`
        : undefined
  const {unifiedDiff} = await import('@tidymark/report/diff')
  if (!obstacle) return {outcome, output: unifiedDiff(path, path, bom + text, bom + output)}
  const reason = `This file would change, but it is not in the diff: ${obstacle}.`
  return {
    outcome: {
      ...outcome,
      messages: [aboutFile('not-in-diff', 'warning', reason), ...outcome.messages]
    }
  }
}
