// What the engine does with one document. All but `check` confirm their result.

import {type Document, runSteps, type Span} from '@tidymark/document'
import type {Edit} from '@tidymark/report'
import {confirmResult} from './confirm-result.ts'
import type {Engine} from './create-engine.ts'
import {offFirstLine} from './leading-rule.ts'
import {type Message, toMessages} from './messages.ts'
import {skipIdleSteps, withBusyRules} from './skip-idle-steps.ts'
import {type Input, lint, parse, print, type Result, transform, withDocument} from './stages.ts'
import {type Operation, withOwnFixes} from './with-fixes.ts'

/** Lint, and work out what formatting would give. That output is for comparing, not for keeping. */
export const check: Operation = withOwnFixes((whole, input) => {
  return skipIdleSteps(whole, input, async (engine, document, findings) => {
    findings.lint = lint(engine, document)
    return print(engine, await transform(engine, document, 'format'), document)
  })
}, true)

/** The messages of `check`, without its output. */
export function diagnose(whole: Engine, input: Input): Promise<Result> {
  return skipIdleSteps(whole, input, async (engine, document, findings) => {
    findings.lint = lint(engine, document)
    await transform(engine, document, 'format')
    return input.text
  })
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
  return skipIdleSteps(whole, input, async (engine, document, findings) => {
    findings.lint = lint(engine, document)
    return confirmResult(engine, await transform(engine, document, 'format')).output
  })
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
    document.source.run.links = result.source.run.links
    findings.text = output
    return output
  })
}, false)

/** Make the Markdown for readers. After an error there is no output. */
export async function build(engine: Engine, input: Input): Promise<Result> {
  const result = await withDocument(engine, input, async (document) => {
    const intended = await transform(engine, document, 'build')
    return confirmResult(engine, intended, offFirstLine(print(engine, intended), intended)).output
  })
  const hasConflict = result.messages.some(({ruleId}) => ruleId === 'merge-conflict')
  return hasConflict ? {...result, output: undefined} : result
}
