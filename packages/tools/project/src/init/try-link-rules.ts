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
  const strict = ['warn', {strict: true, ...(allow?.length && {allow})}]
  const values = {'no-broken-anchor': 'warn', 'no-missing-file': strict}
  const trials = Object.entries(allow ? values : {}).map(
    ([rule, value]): Choice => ({keys: ['lint', rule], value, reason: ''})
  )
  let choices = firstChoices([...given, ...trials])
  let after = await check(choices)
  for (const trial of trials.filter((choice) => choices.includes(choice))) {
    const rule = trial.keys[1]
    const isBearable = (): boolean => {
      const {checked} = countLinks(after)
      const broken = after
        .flatMap(({messages}) => messages)
        .filter(({ruleId}) => ruleId === rule).length
      trial.reason = `it finds ${broken} of ${plural(checked, 'link')} broken`
      // More are no mistakes.
      return broken <= Math.max(5, checked / 10)
    }
    if (trial.value === strict && !isBearable()) {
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
