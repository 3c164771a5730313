import {resolve} from 'node:path'
import {preprocessBook} from '@tidymark/adapters/mdbook'
import {readStandardInput} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'

/** `tidymark --mdbook [supports RENDERER]` */
export async function runMdbook(
  {config}: Flags,
  [verb]: readonly string[],
  host: Host
): Promise<number> {
  // The result is Markdown, which every renderer takes.
  if (verb === 'supports') return 0
  if (verb !== undefined || host.stdin.isTTY)
    throw new Failure('--mdbook is for mdBook to run, as a preprocessor. It takes no paths.')
  const json = Buffer.from(await readStandardInput(host.stdin)).toString()
  host.stdout.write(await preprocessBook(json, config && resolve(host.cwd, config)))
  return 0
}
