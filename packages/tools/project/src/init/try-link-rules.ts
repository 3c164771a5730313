import type {Message} from '@tidymark/engine'
import {plural} from '@tidymark/report'
import {countLinks, type Outcome} from '../run/outcome.ts'
import {type Choice, firstChoices} from './choice.ts'

/**
 * Adds the link rules to the choices, each as strict as the project can bear, and gives what a check then finds.
 * `allow` has the addresses that the sites' builds make. It is undefined for a project without links.
 */
export async function tryLinkRules(
  given: Choice[],
  allow: string[] | undefined,
  check: (choices: Choice[]) => Promise<Outcome[]>,
  note: (text: string) => void
): Promise<{choices: Choice[]; after: Outcome[]}> {
  const strictWith = (patterns: string[] = []): unknown => [
    'warn',
    {strict: true, ...(patterns.length > 0 && {allow: patterns})}
  ]
  const strict = strictWith(allow)
  const values = {'no-broken-anchor': 'warn', 'no-missing-file': strict}
  const trials = Object.entries(allow ? values : {}).map(
    ([rule, value]): Choice => ({keys: ['lint', rule], value, reason: ''})
  )
  let choices = firstChoices([...given, ...trials])
  let after = await check(choices)
  for (const trial of trials.filter((choice) => choices.includes(choice))) {
    const rule = trial.keys[1]
    const broken = (): Message[] =>
      after.flatMap(({messages}) => messages).filter(({ruleId}) => ruleId === rule)
    // More are no mistakes.
    const most = (): number => Math.max(5, countLinks(after).checked / 10)
    const isBearable = (): boolean => {
      const {length} = broken()
      trial.reason = `it finds ${length} of ${plural(countLinks(after).checked, 'link')} broken`
      return length <= most()
    }
    const isStrict = trial.value === strict
    const common = isStrict ? commonAddresses(broken(), most()) : []
    if (common.length > 0) {
      note(
        `${rule} allows ${common.join(' and ')}, because very many links lead there and no page has that address. If the site's build does not make it, take it out of "allow".`
      )
      trial.value = strictWith([...(allow ?? []), ...common])
      after = await check(choices)
    }
    if (isStrict && !isBearable()) {
      note(
        `${rule} is not strict, because then ${trial.reason}: the site may make addresses that tidymark cannot see. Set "strict": true, and name those in "allow".`
      )
      trial.value = 'warn'
      after = await check(choices)
    }
    if (isBearable()) continue
    note(
      `${rule} stays off, because ${trial.reason}: the site may make anchors and files that tidymark cannot see.`
    )
    choices = choices.filter((choice) => choice !== trial)
    after = after.map((outcome) => ({
      ...outcome,
      messages: outcome.messages.filter(({ruleId}) => ruleId !== rule)
    }))
  }
  return {choices, after}
}

/** Patterns for the vacant addresses that more than `most` links end in. Hugo's own docs have a hook for `[term](g)`. */
function commonAddresses(messages: readonly Message[], most: number): string[] {
  const counts = new Map<string, number>()
  for (const {target} of messages) {
    const name = target && 'address' in target && /([^/*]+)\/?$/.exec(target.address)?.[1]
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return [...counts].flatMap(([name, count]) => (count > most ? `/**/${name}` : []))
}
