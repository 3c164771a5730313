import type {Message} from '@tidymark/engine'
import {aboutFile} from '@tidymark/project'
import {type LinkTarget, severityOf} from '@tidymark/report'
import {VFileMessage} from 'vfile-message'
import type {LocatedFile} from './locate-file.ts'

/** The messages of a file without those that its baseline holds. */
export function withBaseline(located: LocatedFile, found: VFileMessage[]): VFileMessage[] {
  const originals = new Map(
    found.map((one: VFileMessage & {target?: LinkTarget}): [Message, VFileMessage] => [
      {...aboutFile(one.ruleId ?? '', severityOf(one), one.reason), target: one.target},
      one
    ])
  )
  const messages = [...originals.keys()]
  const outcome = {path: located.path, changed: false, changedLines: 0, failed: false, messages}
  return located.project.baselines.apply(located, outcome, 'check').messages.map((kept) => {
    const {reason, ruleId, line, column} = kept
    const note = {place: {line, column}, ruleId, source: 'tidymark'}
    return originals.get(kept) ?? new VFileMessage(reason, note)
  })
}
