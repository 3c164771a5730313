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

/** It has the messages that come from no lint rule of ours. */
const rest = 'no-invalid-input'

function toRule(id: string, description: string, schema: object[]): Rule.RuleModule {
  return {
    meta: {type: 'problem', docs: {description}, fixable: 'code', hasSuggestions: true, schema},
    create(context) {
      const {sourceCode, options, filename, cwd, settings} = context
      const run = runs.get(sourceCode) ?? {wanted: {}}
      runs.set(sourceCode, run)
      run.wanted[id] = options[0]
      const {config} = (settings.tidymark ?? {}) as {config?: string}
      return {
        root(): void {
          run.messages ??= askWorker('lintPage', {
            path: resolve(cwd, filename),
            config: config && resolve(cwd, config),
            text: sourceCode.text,
            wanted: run.wanted
          })
          for (const message of run.messages) {
            const ruleId = Object.hasOwn(lintRules, message.ruleId) ? message.ruleId : rest
            if (ruleId === id && message.severity !== 'info') context.report(toReport(message))
          }
        }
      }
    }
  }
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

const all = Object.values(lintRules)

/** A plugin for ESLint, with a rule for each of tidymark's. It needs @eslint/markdown. */
const plugin: ESLint.Plugin & {configs: {recommended: Linter.Config[]}} = {
  meta: {name: 'tidymark'},
  rules: Object.fromEntries([
    ...all.map(({id, description, options}) => [id, toRule(id, description, [schemaOf(options)])]),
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

export default plugin
