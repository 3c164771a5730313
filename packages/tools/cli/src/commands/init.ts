import type {Outcome} from '@tidymark/project'
import {configName, initProject, inOneLine, type Proposal} from '@tidymark/project/init'
import {plural} from '@tidymark/report'
import type {Host} from '../host.ts'
import {uncheckedLines} from '../reports/summary.ts'
import {checkAll} from '../run/check-all.ts'
import {visible} from '../terminal.ts'

/** `tidymark --init` */
export async function runInit(host: Host): Promise<number> {
  host.stdout.write(describe(await initProject(host.cwd, (targets) => checkAll(targets, {}, host))))
  return 0
}

function describe({choices, notes, before, after}: Proposal): string {
  const sizeOf = (outcomes: Outcome[]): string => {
    const changed = outcomes.filter((outcome) => outcome.changed)
    return `${plural(
      changed.reduce((sum, {changedLines}) => sum + changedLines, 0),
      'line'
    )} in ${plural(changed.length, 'file')}`
  }
  const left = after
    .flatMap(({messages}) => messages)
    .filter(({fixable, severity}) => !fixable && severity !== 'info')
  const failures = after
    .filter(({failed}) => failed)
    .map(({path, messages}) => `${path}: ${messages[0]?.reason} Fix it, or name it in "ignore".`)
  const unchecked = uncheckedLines(after, false)
    .trim()
    .replace('--verbose', '`tidymark --verbose .`')
  const steps = [
    ...(after.some(({changed}) => changed) ? ['tidymark --write .            Tidy the files'] : []),
    ...(left.length > 0
      ? [
          `tidymark --update-baseline .  Accept for now the ${plural(left.length, 'message')} that --write cannot fix`
        ]
      : []),
    'tidymark --check .            For CI'
  ]
  const lines = [
    `Wrote ${configName}.`,
    '',
    ...choices.map(
      ({keys, value, reason}) => `  ${keys.join('.')}: ${inOneLine(value)}, because ${reason}.`
    ),
    '',
    ...[...notes, ...failures, ...(unchecked ? [unchecked] : [])].flatMap((note) => [note, '']),
    `With this config, --write changes ${sizeOf(after)}. Without it, ${sizeOf(before)}.`,
    '',
    'Git can merge tables cell by cell, and hide their padding in diffs. See node_modules/tidymark/docs/merging.md.',
    '',
    'Next:',
    ...steps.map((step) => `  ${step}`)
  ]
  return `${lines.map(visible).join('\n')}\n`
}
