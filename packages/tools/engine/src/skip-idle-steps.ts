import {
  type Document,
  isRefusedEarly,
  mayHoldDirective,
  type Skim,
  type Step,
  skimText
} from '@tidymark/document'
import type {Dependencies} from '@tidymark/files'
import {mayHoldConflict} from '@tidymark/report'
import type {Engine} from './create-engine.ts'
import {type Findings, type Input, type Result, withDocument} from './stages.ts'

const noDependencies: Dependencies = {paths: new Set(), folders: new Set(), trees: new Set()}

/** As `withDocument`, but `operate` gets only the rules and the steps of formatting that may have work. Where none has, no tree is built. */
export async function skipIdleSteps(
  engine: Engine,
  input: Input,
  operate: (engine: Engine, document: Document, findings: Findings) => Promise<string>
): Promise<Result> {
  const busy = withBusySteps(engine, input)
  return busy
    ? withDocument(busy, input, (document, findings) => operate(busy, document, findings))
    : {output: input.text, messages: [], dependencies: noDependencies, read: noDependencies}
}

/** The engine with only the rules and steps that may have work in a text. Returns undefined if none has. */
export function withBusySteps(engine: Engine, input: Input): Engine | undefined {
  const skim = skimOf(engine, input)
  if (!skim) return engine
  const isBusy = (step: Step): boolean => !step.isIdle?.(skim)
  const [content, layout] = engine.steps.format
  // A skim says nothing about what these steps add.
  if (content.some(isBusy)) return engine
  const [lint, busy] = [engine.lint.filter(isBusy), layout.filter(isBusy)]
  if (lint.length + busy.length === 0 && !input.onParse) return
  return {...engine, lint, steps: {...engine.steps, format: [[], busy]}}
}

/** The engine with only the rules that may have something to say about a text. */
export function withBusyRules(engine: Engine, input: Input): Engine {
  const skim = skimOf(engine, input)
  return skim ? {...engine, lint: engine.lint.filter((rule) => !rule.isIdle?.(skim))} : engine
}

function skimOf({listBlocks, plugins, siteOf}: Engine, {path, text}: Input): Skim | undefined {
  if (!listBlocks || plugins?.length) return
  if (mayHoldDirective(text) || mayHoldConflict(text) || isRefusedEarly(text)) return
  return skimText(text, listBlocks, siteOf(path))
}
