import {findingsOf, type Mode, type Outcome} from '@tidymark/project'
import {rules} from '@tidymark/remark-lint-rules'
import {type Host, versionOf} from '../host.ts'
import {toJson} from './json.ts'
import {reasonWithHint} from './reason.ts'
import {withRepositoryPaths} from './repository-paths.ts'

const levels = {error: 'error', warning: 'warning', info: 'note'}

/** For the messages that come from no lint rule. */
const others: Record<string, string> = {
  'invalid-data': 'Data that cannot be made into a table',
  'invalid-directive': 'A directive that cannot be carried out',
  'invalid-mdx': 'A file that is not valid MDX',
  failed: 'A file that could not be read or written',
  'would-change': 'A file that formatting would change'
}

/** SARIF 2.1.0, for code scanning. */
export function sarifReport(outcomes: readonly Outcome[], mode: Mode, host: Host): string {
  const descriptions = new Map(Object.values(rules).map(({id, description}) => [id, description]))
  const results = withRepositoryPaths(outcomes, host.cwd).flatMap((outcome) =>
    findingsOf(outcome, mode).map((message) => {
      const {ruleId, severity, line, column, endLine, endColumn} = message
      if (!descriptions.has(ruleId))
        descriptions.set(ruleId, others[ruleId] ?? `A message of the kind ${ruleId}`)
      const artifactLocation = {uri: outcome.path.split('/').map(encodeURIComponent).join('/')}
      const region = {startLine: line, startColumn: column, endLine, endColumn}
      return {
        ruleId,
        ruleIndex: [...descriptions.keys()].indexOf(ruleId),
        level: levels[severity],
        message: {text: plainText(reasonWithHint(message))},
        locations: [{physicalLocation: {artifactLocation, region}}]
      }
    })
  )
  const driver = {
    name: 'tidymark',
    version: versionOf(host),
    rules: Array.from(descriptions, ([id, text]) => describeRule(id, text))
  }
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{tool: {driver}, columnKind: 'utf16CodeUnits', results}]
  })
}

/** GitHub's code scanning requires all three texts. */
function describeRule(id: string, description: string): object {
  const text = plainText(description)
  const help = Object.hasOwn(rules, id)
    ? `For examples and options, run \`tidymark rules ${id}\`.`
    : 'The message says how to fix it.'
  return {
    id,
    shortDescription: {text},
    fullDescription: {text: `${text}.`},
    help: {text: `${text}. ${help}`}
  }
}

/** To a SARIF viewer, `{0}` is a placeholder and `[text](1)` a link. */
function plainText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/\](?=\()/g, '\\]')
}
