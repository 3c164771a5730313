import {dirname, join} from 'node:path'
import {diagnose, type Message} from '@tidymark/engine'
import {dataFilesOf} from '@tidymark/remark-data-tables/plan'
import {fixHint} from '@tidymark/remark-lint-rules'
import type {Document} from '@tidymark/steps'
import {limits} from '@tidymark/table/model'
import {baselineName, causeOf, configNames, countByRule, isKnown} from '@tidymark/workspace'
import type {Diagnostic, Range} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Page, Project} from './project.ts'

const severities = {error: 1, warning: 2, info: 3} as const

/** The messages of a check, without those that the baseline holds. `read` gets the files that they depend on. */
export async function messagesOf(
  project: Project,
  {engine, input}: Page,
  read = new Set<string>()
): Promise<Message[]> {
  if (input.text.length > limits.bytes) throw new Error('This file is larger than 50 MB.')
  let paths = new Set<string>()
  const onParse = ({source}: Document): void => {
    paths = dataFilesOf(source).paths
  }
  const {messages} = await diagnose(engine, {...input, onParse})
  for (const path of paths) read.add(path)
  const allowed = project.baselineOf(input.path)
  const counts = countByRule(messages)
  return allowed
    ? messages.filter(
        ({ruleId, severity}) => severity === 'info' || !isKnown(ruleId, counts, allowed)
      )
    : messages
}

export function rangeOfMessage({bom}: Page, {line, column, endLine, endColumn}: Message): Range {
  const at = (own: number, character: number): Range['start'] => ({
    line: own - 1,
    character: character - 1 + (own === 1 ? bom : 0)
  })
  return {start: at(line, column), end: at(endLine, endColumn)}
}

export function toDiagnostic(page: Page, message: Message): Diagnostic {
  const {ruleId, severity, reason} = message
  return {
    range: rangeOfMessage(page, message),
    severity: severities[severity],
    code: ruleId,
    source: 'tidymark',
    message: reason.replace(fixHint, '')
  }
}

/** Whatever goes wrong is a diagnostic too. */
export async function diagnosticsOf(
  project: Project,
  buffer: TextDocument
): Promise<{diagnostics: Diagnostic[]; dependencies: Set<string>}> {
  const dependencies = new Set(settingsAbove(project.pathFor(buffer)))
  try {
    const page = await project.open(buffer)
    const messages = page ? await messagesOf(project, page, dependencies) : []
    return {
      diagnostics: messages.map((message) => toDiagnostic(page as Page, message)),
      dependencies
    }
  } catch (error) {
    const start = {line: 0, character: 0}
    return {
      diagnostics: [
        {
          range: {start, end: start},
          severity: 1,
          code: 'failed',
          source: 'tidymark',
          message: causeOf(error)
        }
      ],
      dependencies
    }
  }
}

export const settingsNames = [...configNames, baselineName]

/** Where a config or a baseline for a file is, or could come to be. */
function settingsAbove(path: string): string[] {
  const folder = dirname(path)
  return folder === path
    ? []
    : [...settingsNames.map((name) => join(folder, name)), ...settingsAbove(folder)]
}
