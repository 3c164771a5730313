// `tidymark/lint` with `config: true`. The command's own engine checks the file's text, so the verdict is the
// command's, wherever the preset stands among the plugins.
import {addExtensions, oncePerPipeline, readsMdx, refuseDamage, setupOf} from '@tidymark/document'
import {diagnoseNow} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import {hasOnlyCommandSyntax} from '@tidymark/parser/known-extensions'
import {useNativeParser} from '@tidymark/parser/use-native-parser'
import {type Options, useGfm} from '@tidymark/presets'
import {type LintPresetOptions, readLintOptions} from '@tidymark/presets/lint'
import {type NamedRules, withNamedRules} from '@tidymark/presets/named-rules'
import {engineNow, type Variant} from '@tidymark/project/engines'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {failingOn, fileLocator, underBeside} from './locate-file.ts'
import {messageKeeper} from './message-keeper.ts'
import {withBaseline} from './with-baseline.ts'

export function lintByEngine(
  processor: Processor,
  given: LintPresetOptions,
  namedRules: () => NamedRules
): Transformer<Root> {
  const {config: options, isWhole} = readLintOptions(given)
  // No rule by name is no `lint` at all: it would turn on what the config's `lint: false` has turned off.
  if (!isWhole && Object.keys(options.lint ?? {}).length === 0) options.lint = undefined
  useGfm(processor)
  useNativeParser(processor, true)
  setupOf(processor).hasLintPreset = true
  const keep = messageKeeper(processor)

  const locate = fileLocator(processor, options)
  const variants = new Map<Options, Variant>()
  return (tree, file) => {
    const located = locate(file)
    const {project, config, real, isIgnored, beside} = located
    if (isIgnored) return
    refuseDamage(file)
    const text = String(file).replace(/^\uFEFF/, '')
    if (!text && tree.children.length > 0)
      throw new Error(
        '`config: true` checks the text of a file. Give the file to `run`, with its `value`.'
      )
    if (!variants.has(beside)) variants.set(beside, variantOf(processor, beside, namedRules()))
    failingOn(file, () => {
      const isMdx = isMdxName(real) || readsMdx(processor)
      const engine = engineNow(project, config, isMdx, variants.get(beside))
      const found = withBaseline(located, diagnoseNow(engine, {path: real, text, withFixes: true}))
      keep(file, found)
    })
  }
}

function variantOf(host: Processor, beside: Options, named: NamedRules): Variant {
  const adjustOthers = (options: Options): Options => underBeside(options, beside)
  const adjust = (options: Options): Options => {
    const merged = adjustOthers(options)
    return {...merged, lint: withNamedRules(merged.lint, named)}
  }
  const isUsual = oncePerPipeline(host, 'syntax', () => hasOnlyCommandSyntax(host.data()))
  const json = asJson([beside, named])
  if (isUsual && json) return {key: json, adjust, adjustOthers}
  const key = json ? oncePerPipeline(host, json, () => ({})) : {}
  return isUsual ? {key, adjust, adjustOthers} : {key, adjust, adjustOthers, syntax: syntaxOf(host)}
}

/** Returns undefined for options with code in them. */
function asJson(options: unknown): string | undefined {
  let hasCode = false
  const json = JSON.stringify(options, (_, value) => {
    hasCode ||= typeof value === 'function'
    return value
  })
  return hasCode ? undefined : json
}

/** A plugin that has the engine read what the host's pipeline reads, such as `::sort-list` with remark-directive. */
function syntaxOf(host: Processor): (this: Processor) => undefined {
  const data = {...host.data()}
  return function () {
    addExtensions(this, data)
    useNativeParser(this)
  }
}
