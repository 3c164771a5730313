import {readFileSync} from 'node:fs'
import {nearestOrAll} from '@tidymark/options'
import {rules} from '@tidymark/remark-lint-rules'
import {Failure} from '@tidymark/report'
import type {Host} from '../host.ts'

/** `tidymark rules [NAME]` */
export async function runRules([name, more]: string[], host: Host): Promise<number> {
  if (name === undefined || name === '--help' || name === '-h') {
    const lines = Object.values(rules).map(
      ({id, isOptional, description}) =>
        `${id.padEnd(22)}${isOptional ? 'off ' : 'warn'}  ${description}\n`
    )
    host.stdout.write(`${lines.join('')}\n\`tidymark rules NAME\` explains one.\n`)
    return 0
  }
  if (more) throw new Failure('Expected one name: `tidymark rules NAME`.')
  if (!Object.hasOwn(rules, name))
    throw new Failure(`Unknown rule \`${name}\`.${nearestOrAll(name, Object.keys(rules))}`)
  host.stdout.write(readFileSync(host.installed(`docs/rules/${name}.md`)))
  return 0
}
