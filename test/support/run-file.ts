import {join} from 'node:path'
import {expect} from 'vitest'
import {
  build,
  check,
  format,
  rewrite,
  withUnsafeFixes
} from '../../packages/tools/engine/src/index.ts'
import {exitStatus, Project, runJob} from '../../packages/tools/project/src/index.ts'

const operations = {check, diff: format, print: format, write: rewrite, build}

/**
 * What the command does with one file, without a process of its own. `input` stands in for its content.
 * It runs with the skim and without, because a rule that outgrows its `idleWhen` would lose messages in silence.
 */
export async function runFile(
  folder,
  name,
  mode,
  {parser = undefined, input = undefined, unsafeFixes = false} = {}
) {
  const path = join(folder, name)
  const engine = await new Project({cwd: folder, parser}).engineFor(path)
  const job = {path, real: path, name, input: input === undefined ? undefined : Buffer.from(input)}
  const runWith = async (used) => {
    const operate = (text) =>
      unsafeFixes ? withUnsafeFixes(used, text, operations[mode]) : operations[mode](used, text)
    const {outcome, output = ''} = await runJob(job, operate, mode, folder)
    return {status: exitStatus([outcome], mode), output: String(output), messages: outcome.messages}
  }
  const result = await runWith(engine)
  if (engine.listBlocks)
    expect(result, 'with the skim').toEqual(await runWith({...engine, listBlocks: undefined}))
  return result
}
