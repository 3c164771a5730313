import type {Message} from '@tidymark/engine'
import type {SkippedLink} from '../files/search-folder.ts'
import {isCheck, type Mode} from './mode.ts'

/** What became of one file. */
export interface Outcome {
  path: string
  changed: boolean
  changedLines: number
  messages: Message[]
  /** How far the link rules came, where they ran. */
  checkedLinks?: number | undefined
  uncheckedLinks?: {line: number; url: string}[] | undefined
  /** The work could not be done. */
  failed: boolean
}

export function aboutFile(ruleId: string, severity: Message['severity'], reason: string): Message {
  const fixable = ruleId === 'would-change'
  return {ruleId, severity, line: 1, column: 1, endLine: 1, endColumn: 1, reason, fixable}
}

export function failed(path: string, reason: string): Outcome {
  return {
    path,
    changed: false,
    changedLines: 0,
    messages: [aboutFile('failed', 'error', reason)],
    failed: true
  }
}

const linkNotes = {
  'dead-link': 'This symbolic link leads to no file, so it is skipped.',
  'outside-link':
    'This symbolic link leads out of the project, so it is skipped. To take it, name it on the command line.'
}

export function skippedLink(path: string, cause: SkippedLink['cause']): Outcome {
  const messages = [aboutFile(cause, 'info', linkNotes[cause])]
  return {path, changed: false, changedLines: 0, messages, failed: false}
}

/** For an ignored file, which a build passes on as it is. */
export function unbuiltMessages(text: string): Message[] {
  const reason =
    "A config's `ignore` names this file, so it is published as it is, with the section that `omit-section` is for. Take the file out of `ignore`."
  return /(<!--|\/\*|::)\s*omit-section/.test(text)
    ? [aboutFile('unclear-section', 'warning', reason)]
    : []
}

/** A file's messages, with one for a change that no rule has reported. */
export function findingsOf({changed, messages}: Outcome, mode: Mode): Message[] {
  if (!changed || !isCheck(mode) || messages.some(({fixable}) => fixable)) return messages
  const reason = 'This file would change.'
  return [aboutFile('would-change', 'warning', reason), ...messages]
}

export function exitStatus(outcomes: readonly Outcome[], mode: Mode): number {
  if (outcomes.some(({failed}) => failed)) return 2
  const fails = ({severity}: Message): boolean =>
    severity === 'error' || (isCheck(mode) && severity === 'warning')
  return Number(outcomes.some((outcome) => findingsOf(outcome, mode).some(fails)))
}

export function countLinks(outcomes: readonly Outcome[]): {checked: number; unchecked: number} {
  return {
    checked: outcomes.reduce((sum, {checkedLinks = 0}) => sum + checkedLinks, 0),
    unchecked: outcomes.reduce((sum, {uncheckedLinks = []}) => sum + uncheckedLinks.length, 0)
  }
}
