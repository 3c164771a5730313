import {resolve} from 'node:path'
import markdown from '@eslint/markdown'
import type {Message} from '@tidymark/engine'
import {schemaOf} from '@tidymark/options'
import {rules as lintRules} from '@tidymark/remark-lint-rules'
import type {Fix} from '@tidymark/report'
import type {ESLint, Linter, Rule} from 'eslint'
import {askWorker} from './ask-worker.ts'
import type {WantedRules} from './lint-page.ts'

/** ESLint creates all rules for a file before it runs any, so the first to run knows which are on. */
const runs = new WeakMap<object, {wanted: WantedRules; messages?: Message[]}>()

interface WithComments {
  getDisableDirectives?(): {directives: unknown[]}
}

/** It has the messages that come from no lint rule of ours. */
const rest = 'no-invalid-input'

/** `recommended` passes this to the optional rules, so that they stay off if it is given other `files`. */
const followsConfig = 'if the config turns it on'

const all = Object.values(lintRules)
const optionalIds = all.filter(({isOptional}) => isOptional).map(({id}) => id)

function toRule(id: string, description: string, schema: object[]): Rule.RuleModule {
  return {
    meta: {type: 'problem', docs: {description}, fixable: 'code', hasSuggestions: true, schema},
    create(context) {
      const {sourceCode, options, filename, physicalFilename} = context
      // A processor has cut this text out of a file, as @eslint/markdown's does with the example in a fence.
      if (filename !== physicalFilename) return {}
      const run = runs.get(sourceCode) ?? {wanted: {}}
      runs.set(sourceCode, run)
      run.wanted[id] = {options: options[0], followsConfig: options[1] === followsConfig}
      return {
        root(): void {
          run.messages ??= lintFile(context, run.wanted)
          for (const message of run.messages) {
            const ruleId = Object.hasOwn(run.wanted, message.ruleId) ? message.ruleId : rest
            if (ruleId === id && message.severity !== 'info') context.report(toReport(message))
          }
        }
      }
    }
  }
}

function lintFile(
  {sourceCode, filename, cwd, settings}: Rule.RuleContext,
  on: WantedRules
): Message[] {
  const path = resolve(cwd, filename)
  const {config} = (settings.tidymark ?? {}) as {config?: string}
  // `recommended` cannot see `settings`, and so has not turned on the rules of a config that is named there.
  const unseen = config && rest in on ? optionalIds.filter((id) => !isTurnedOn(path, id)) : []
  const {directives = []} = (sourceCode as WithComments).getDisableDirectives?.() ?? {}
  return askWorker('lintPage', {
    path,
    cwd,
    config: config && resolve(cwd, config),
    text: sourceCode.text,
    wanted: {...Object.fromEntries(unseen.map((id) => [id, {followsConfig: true}])), ...on},
    hasDisabled: directives.length > 0
  })
}

function isTurnedOn(path: string, id: string): boolean {
  try {
    return askWorker('turnsOn', {path, id})
  } catch {
    // The rules report a bad config, if it is the one that counts.
    return false
  }
}

/** ESLint would fill in each `default`, over the option that the project's config has. */
function withoutDefaults(schema: object): object {
  const {properties} = schema as {properties: Record<string, {default?: unknown}>}
  const entries = Object.entries(properties).map(([key, {default: _, ...value}]) => [key, value])
  return {...schema, properties: Object.fromEntries(entries)}
}

function toReport(message: Message): Rule.ReportDescriptor {
  const {line, column, endLine, endColumn, reason, fix, unsafeFix} = message
  const toFixer =
    ({edits}: Fix) =>
    (): Rule.Fix[] =>
      edits.map(({start, end, text}) => ({range: [start, end], text}))
  return {
    loc: {start: {line, column}, end: {line: endLine, column: endColumn}},
    message: reason,
    fix: fix ? toFixer(fix) : null,
    suggest: unsafeFix ? [{desc: unsafeFix.title, fix: toFixer(unsafeFix)}] : null
  }
}

/** A plugin for ESLint, with a rule for each of tidymark's. It needs @eslint/markdown. */
const plugin: ESLint.Plugin & {configs: {recommended: Linter.Config[]}} = {
  meta: {name: 'tidymark'},
  rules: Object.fromEntries([
    ...all.map(({id, description, options}) => [
      id,
      toRule(id, description, [withoutDefaults(schemaOf(options)), {enum: [followsConfig]}])
    ]),
    [rest, toRule(rest, 'Bad data, a bad directive, a merge conflict, and what plugins report', [])]
  ]),
  configs: {recommended: []}
}

plugin.configs.recommended.push({
  name: 'tidymark/recommended',
  files: ['**/*.md'],
  plugins: {markdown, tidymark: plugin},
  language: 'markdown/gfm',
  rules: Object.fromEntries(
    [...all.filter(({isOptional}) => !isOptional).map(({id}) => id), rest].map((id) => [
      `tidymark/${id}`,
      'error'
    ])
  )
})

// A rule cannot tell who has turned it on. So each optional rule is on for just the files whose config asks for it,
// and a later `'warn'` or `'off'` means what it says.
for (const id of optionalIds) {
  // ESLint takes a function for a pattern, although its types do not say so.
  const isAskedFor = ((path: string) => isTurnedOn(path, id)) as unknown as string
  plugin.configs.recommended.push({
    name: `tidymark/recommended/${id}`,
    files: [['**/*.md', isAskedFor]],
    plugins: {tidymark: plugin},
    rules: {[`tidymark/${id}`]: ['error', {}, followsConfig]}
  })
}

export default plugin
