import {join} from 'node:path'
import {exitStatus} from '../../packages/cli/src/reports/outcome.ts'
import {createRunner} from '../../packages/cli/src/run/job-runner.ts'
import {Configs} from '../../packages/project/src/index.ts'

/** What the command does with one file, without a process of its own. `input` stands in for its content. */
export async function runFile(
  folder,
  name,
  mode,
  {parser = undefined, input = undefined, unsafeFixes = false} = {}
) {
  const {path, options} = await new Configs().findForFile(join(folder, name))
  const run = await createRunner({
    mode,
    parser,
    unsafeFixes,
    engines: [{path, options, isMdx: name.endsWith('.mdx')}]
  })
  const bytes = input === undefined ? undefined : Buffer.from(input)
  // Without a config or `.git`, the working directory is the project root.
  const home = process.cwd()
  process.chdir(folder)
  const job = {
    path: join(folder, name),
    real: join(folder, name),
    name,
    input: bytes,
    engine: 0
  }
  const {outcome, output = ''} = await run(job).finally(() => process.chdir(home))
  return {status: exitStatus([outcome], mode), output: String(output), messages: outcome.messages}
}
