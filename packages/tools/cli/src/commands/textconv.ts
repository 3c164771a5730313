import {readFileSync} from 'node:fs'
import {isMdxName} from '@tidymark/files/names'
import {compactTables} from '@tidymark/merge/compact-tables'
import {causeOf, decodeFile, Project, pathFrom, readBytes} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {Host} from '../host.ts'
import {visible} from '../terminal.ts'

/** `tidymark --textconv FILE`. What cannot be read is printed as it is, so that `git log` goes on. */
export async function runTextconv([path, more]: readonly string[], host: Host): Promise<number> {
  if (!path || more) throw new Failure('Expected one file: `--textconv FILE`.')
  const bytes = readFileSync(pathFrom(host.cwd, path))
  let output: string | Buffer = bytes
  try {
    // Git hands over old versions in a temporary folder, so the config is that of the repository.
    const project = new Project({cwd: host.cwd})
    const config = await project.configs.find(host.cwd)
    const engine = await project.engineOf(
      {...config, options: {...config.options, plugins: []}},
      isMdxName(path)
    )
    const {bom, text} = decodeFile(readBytes(pathFrom(host.cwd, path)))
    output = compactTables(engine, {path, text: bom + text})
  } catch (error) {
    host.stderr.write(`tidymark: ${visible(`${path} is shown as it is. ${causeOf(error)}`)}\n`)
  }
  host.stdout.write(output)
  return 0
}
