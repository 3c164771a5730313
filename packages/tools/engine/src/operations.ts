// What the engine does with one document. All but `check` confirm their result.

import {type Document, runSteps, type Span} from '@tidymark/document'
import type {Edit} from '@tidymark/report'
import {confirmResult} from './confirm-result.ts'
import type {Engine} from './create-engine.ts'
import {staleRegions, withoutUnchanged} from './edited-regions.ts'
import {offFirstLine} from './leading-rule.ts'
import {type Message, toMessages} from './messages.ts'
import {skipIdleSteps, withBusyRules} from './skip-idle-steps.ts'
import {
  type Findings,
  type Input,
  lint,
  parse,
  print,
  type Result,
  transform,
  withDocument
} from './stages.ts'
import {type Operation, withOwnFixes} from './with-fixes.ts'

/** Lint, and work out what formatting would give. That output is for comparing, not for keeping. */
export const check: Operation = withOwnFixes((whole, input) => {
  return skipIdleSteps(whole, input, (engine, document, findings) =>
    lintAndFormat(engine, document, findings, (intended) => print(engine, intended, document))
  )
}, true)

/** The messages of `check`, without its output. */
export function diagnose(whole: Engine, input: Input): Promise<Result> {
  return skipIdleSteps(whole, input, async (engine, document, findings) => {
    await lintAndFormat(engine, document, findings, (intended, isNeeded) =>
      isNeeded ? print(engine, intended) : input.text
    )
    return input.text
  })
}

/** Lint the typed text, and return what `toOutput` makes of the formatted document. With `isNeeded`, messages depend on that. */
async function lintAndFormat(
  engine: Engine,
  document: Document,
  findings: Findings,
  toOutput: (intended: Document, isNeeded: boolean) => string
): Promise<string> {
  findings.lint = lint(engine, document)
  const regions = staleRegions(engine, document, findings.lint)
  const output = toOutput(await transform(engine, document, 'format'), regions.size > 0)
  findings.lint = withoutUnchanged(findings.lint, regions, document.source.text, output)
  return output
}

/** The messages of the rules alone. It throws where `parse` does. */
export function lintMessages(engine: Engine, input: Input): Message[] {
  return toMessages(lint(engine, parse(engine, input)), input.text, input.withFixes)
}

/** The edits that lay out the tables and lists within these spans, which are in order. */
export function layOutWithin(engine: Engine, typed: Document, scope: readonly Span[]): Edit[] {
  return confirmResult(engine, runSteps(engine.steps.format[1], typed.renewed(scope))).edits()
}

/** Format only the blocks within these spans, which are in order. It returns the output as a document. */
export function formatWithin(
  engine: Engine,
  typed: Document,
  scope: readonly Span[]
): {document: Document; messages: Message[]} {
  const intended = runSteps(engine.steps.format.flat(), typed.renewed(scope))
  const messages = toMessages(typed.file.messages, typed.source.text)
  return {document: confirmResult(engine, intended).reread(), messages}
}

/** Format. The messages are about the input, so those that are `fixable` no longer hold for the output. */
export const format: Operation = withOwnFixes((whole, input) => {
  return skipIdleSteps(whole, input, (engine, document, findings) =>
    lintAndFormat(engine, document, findings, (intended) => confirmResult(engine, intended).output)
  )
}, true)

/** Format, with messages about the output: that is the text that the user will open. */
export const rewrite: Operation = withOwnFixes((whole, input) => {
  return skipIdleSteps(whole, input, async (engine, document, findings) => {
    const intended = await transform(engine, document, 'format')
    const output = print(engine, intended)
    // First, so that the skim and the tree come from one run of the parser.
    const linter = output === input.text ? engine : withBusyRules(whole, {...input, text: output})
    const {reread, lineOf} = confirmResult(engine, intended, output)
    for (const message of document.file.messages) {
      const {line, place} = message
      message.line &&= lineOf(message.line)
      if (!line || !message.line || !place || !('end' in place)) continue
      message.place = {...place, end: {...place.end, line: place.end.line + message.line - line}}
    }
    const result = reread()
    findings.lint = lint(linter, result)
    const regions = staleRegions(engine, result, findings.lint)
    if (regions.size > 0) {
      const next = output === input.text ? output : await nextOutput(engine, input, output)
      findings.lint = withoutUnchanged(findings.lint, regions, output, next)
    }
    document.source.run.links = result.source.run.links
    findings.text = output
    return output
  })
}, false)

/** What formatting would make of a text that it has just made. */
async function nextOutput(engine: Engine, {path}: Input, text: string): Promise<string> {
  return print(engine, await transform(engine, parse(engine, {path, text}), 'format'))
}

/** Make the Markdown for readers. After an error there is no output. */
export async function build(engine: Engine, input: Input): Promise<Result> {
  const result = await withDocument(engine, input, async (document) => {
    const intended = await transform(engine, document, 'build')
    return confirmResult(engine, intended, offFirstLine(print(engine, intended), intended)).output
  })
  const hasConflict = result.messages.some(({ruleId}) => ruleId === 'merge-conflict')
  return hasConflict ? {...result, output: undefined} : result
}
