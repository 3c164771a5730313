import {findingsOf, type Mode, type Outcome} from '@tidymark/project'
import type {Host} from '../host.ts'
import {visible} from '../terminal.ts'
import {reasonWithHint} from './reason.ts'
import {withRepositoryPaths} from './repository-paths.ts'

const commands = {error: 'error', warning: 'warning', info: 'notice'}

const escapeData = (text: string): string => visible(text.replace(/[%\r\n]/g, encodeURIComponent))
const escapeProperty = (text: string): string =>
  escapeData(text).replace(/[:,]/g, encodeURIComponent)

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(outcomes: readonly Outcome[], mode: Mode, host: Host): string {
  return withRepositoryPaths(outcomes, host.cwd)
    .flatMap((outcome) =>
      findingsOf(outcome, mode).map((message) => {
        const {severity, line, column, endLine, endColumn, ruleId} = message
        // GitHub takes columns only for an annotation of one line.
        const end = `endLine=${endLine}${endLine === line ? `,endColumn=${endColumn}` : ''}`
        return `::${commands[severity]} file=${escapeProperty(outcome.path)},line=${line},col=${column},${end},title=${escapeProperty(ruleId)}::${escapeData(reasonWithHint(message))}\n`
      })
    )
    .join('')
}
