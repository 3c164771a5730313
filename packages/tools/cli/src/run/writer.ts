import type {JobResult, Writer} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {dispatch} from '../threads/dispatch.ts'
import {deliver} from './deliver.ts'
import type {PlannedFile} from './plan-run.ts'

/** How `--write` does some of its files again. */
export function writerOf(files: readonly PlannedFile[], flags: Flags, host: Host): Writer {
  return {
    async format(pages) {
      const again = pages.map(({index, input}) => ({...(files[index] as PlannedFile), input}))
      const results: JobResult[] = []
      await dispatch(
        again,
        [...again.keys()],
        {...flags, mode: 'write'},
        host,
        ({index}, result) => {
          results[index] = result
        }
      )
      return results
    },
    save: (index, result) => deliver(files[index] as PlannedFile, result, host)
  }
}
