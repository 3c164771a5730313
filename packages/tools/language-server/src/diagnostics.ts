import {dirname, join, resolve} from 'node:path'
import type {Document} from '@tidymark/document'
import {diagnose, type Message} from '@tidymark/engine'
import type {FileAccess} from '@tidymark/files'
import {configNames} from '@tidymark/files/names'
import {baselineName, causeOf, type Project} from '@tidymark/project'
import {limits} from '@tidymark/report/limits'
import type {Diagnostic, Range} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {openPage, type Page, pathFor} from './pages.ts'

const severities = {error: 1, warning: 2, info: 3} as const

/** The messages of a check, without those that the baseline holds. `read` gets the files and folders that they depend on. */
export async function messagesOf(
  {project, engine, input, buffer}: Page,
  read = new Set<string>()
): Promise<Message[]> {
  if (input.text.length > limits.bytes) throw new Error('This file is larger than 50 MB.')
  let access: FileAccess | undefined
  const onParse = ({source}: Document): void => {
    access = source.run.files
  }
  const {messages} = await diagnose(engine, {...input, onParse})
  for (const path of [...(access?.paths ?? []), ...(access?.folders ?? [])]) read.add(resolve(path))
  const outcome = {path: input.path, changed: false, changedLines: 0, messages, failed: false}
  return project.baselines
    .apply({path: pathFor(project, buffer), real: input.path}, outcome, 'check')
    .messages.filter(({ruleId}) => ruleId !== 'baseline')
}

function rangeOfMessage({bom}: Page, {line, column, endLine, endColumn}: Message): Range {
  const at = (number: number, character: number): Range['start'] => ({
    line: number - 1,
    character: character - 1 + (number === 1 ? bom : 0)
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
    message: reason
  }
}

/** Whatever goes wrong is a diagnostic too. */
export async function diagnosticsOf(
  project: Project,
  buffer: TextDocument
): Promise<{diagnostics: Diagnostic[]; dependencies: Set<string>}> {
  const dependencies = new Set(settingsAbove(pathFor(project, buffer)))
  try {
    const page = await openPage(project, buffer)
    for (const path of page ? settingsAbove(page.input.path) : []) dependencies.add(path)
    const messages = page ? await messagesOf(page, dependencies) : []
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
