// The end of a text report.

import {countLinks, isCheck, type Mode, type Outcome} from '@tidymark/project'
import {plural, withCommas} from '@tidymark/report'
import {visible} from '../terminal.ts'

/** Such as `12 of 340 files changed (58 lines), 3 warnings`, and the one next step. */
export function closingLine(
  outcomes: readonly Outcome[],
  total: number,
  mode: Mode,
  {suggestsInit = false, isUnsafe = false} = {}
): string {
  const changed = outcomes.filter((outcome) => outcome.changed)
  const lines = changed.reduce((sum, {changedLines}) => sum + changedLines, 0)
  const messages = outcomes.flatMap((outcome) => outcome.messages)
  const verb = mode === 'build' ? 'built' : mode === 'write' ? 'changed' : 'would change'
  const parts = [
    `${withCommas(changed.length)} of ${plural(total, 'file')} ${verb}${lines > 0 ? ` (${plural(lines, 'line')})` : ''}`
  ]
  for (const severity of ['error', 'warning']) {
    const count = messages.filter((message) => message.severity === severity).length
    if (count > 0) parts.push(plural(count, severity))
  }
  const fixable = messages.filter(({fixable}) => fixable).length
  const unsafe = messages.filter(({unsafeFix}) => unsafeFix).length
  const write = isUnsafe ? '--write --unsafe-fixes' : '--write'
  const step =
    !isCheck(mode) || changed.length === 0
      ? unsafe > 0 &&
        !isUnsafe &&
        `--write --unsafe-fixes would fix ${withCommas(unsafe)} of them, and change the page.`
      : suggestsInit
        ? 'Run `tidymark --init` first: it finds the settings that change the least.'
        : fixable > 0
          ? `${write} would fix ${withCommas(fixable)} of them.`
          : `Run with ${write} to apply.`
  return `${parts.join(', ')}${step ? `. ${step}` : ''}\n`
}

/** A line for each rule, the most frequent first. */
export function countsByRule(outcomes: readonly Outcome[]): string {
  const rules = new Map<string, {all: number; fixable: number; unsafe: number}>()
  for (const {ruleId, fixable, unsafeFix} of outcomes.flatMap(({messages}) => messages)) {
    const counts = rules.get(ruleId) ?? {all: 0, fixable: 0, unsafe: 0}
    rules.set(ruleId, counts)
    counts.all++
    if (unsafeFix) counts.unsafe++
    else if (fixable) counts.fixable++
  }
  const width = Math.max(...Array.from(rules.keys(), ({length}) => length))
  const lines = [...rules]
    .sort(([a, left], [b, right]) => right.all - left.all || (a < b ? -1 : 1))
    .map(([ruleId, {all, fixable, unsafe}]) => {
      const fix =
        fixable > 0
          ? `--write fixes ${withCommas(fixable)}`
          : unsafe > 0
            ? `--unsafe-fixes fixes ${withCommas(unsafe)}`
            : ''
      return `${withCommas(all).padStart(7)}  ${visible(ruleId).padEnd(width)}  ${fix}`.trimEnd()
    })
  return `\n${lines.join('\n')}\n\n`
}

/** In place of the closing line, when a signal ends the run with `path` next in turn. */
export function stoppedLine(path: string, done: number, total: number): string {
  return `tidymark: Stopped before ${visible(path)}, with ${withCommas(done)} of ${plural(total, 'file')} done. Run again for the rest.\n`
}

export function baselineLines({known, spare} = {known: 0, spare: 0}): string {
  const held = known > 0 ? `The baseline holds ${plural(known, 'known message')}.\n` : ''
  const shrink = `The baseline could shrink by ${plural(spare, 'message')}. Run \`tidymark --update-baseline .\`.\n`
  return spare > 0 ? held + shrink : held
}

/** With `lists`, each link that could not be checked gets a line. */
export function uncheckedLines(outcomes: readonly Outcome[], lists: boolean): string {
  const {checked, unchecked} = countLinks(outcomes)
  if (unchecked === 0) return ''
  const places = outcomes.flatMap(({path, uncheckedLinks = []}) =>
    lists
      ? uncheckedLinks.map(({line, url}) => `${visible(`${path}:${line}  not checked  ${url}`)}\n`)
      : []
  )
  const hint = lists ? '' : ' --verbose lists them.'
  return `${places.join('')}${withCommas(unchecked)} of ${plural(checked + unchecked, 'link')} ${unchecked === 1 ? 'was' : 'were'} not checked: only the site's build can tell where ${unchecked === 1 ? 'it leads' : 'they lead'}.${hint}\n`
}
