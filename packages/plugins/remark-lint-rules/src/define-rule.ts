import {
  asTransformer,
  type Document,
  idleIf,
  runSteps,
  type Step,
  setupOf
} from '@tidymark/document'
import {useTables} from '@tidymark/document/use-tables'
import {checkOptions, type Declarations, type Given, type Input, option} from '@tidymark/options'
import type {Fix, LinkTarget} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {Point, Position} from 'unist'
import {type FindFix, type FixRequest, formattingFixes} from './formatting-fixes.ts'
import {isOff, splitConfig} from './rule-config.ts'

type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2 | boolean

/** A severity, options, or both, as remark-lint rules take them. */
export type RuleConfig<Options> = Severity | Options | readonly [Severity, Options?]

export interface Problem {
  reason: string
  /** The last is the node that it is about. */
  ancestors: Nodes[]
  /** By default that of the node. */
  place?: Point | Position | undefined
  /** Formatting fixes it, with a change to this part of the document. */
  formatting?: FixRequest | false
  unsafeFix?: Fix | undefined
  /** That of a user's rule. `isMade`: the host makes it when it formats. */
  ownFix?: {fix: Fix; isMade: boolean} | undefined
  /** The same for the rows of a table that have one fault. */
  group?: string
  /** For a broken link. */
  target?: LinkTarget
}

/** The plugin that has the fix, as it will run. Outside a whole config, a rule assumes that the plugin is on. */
export interface Fixer {
  isOn: boolean
  /** It is on, and wants what the rule wants. */
  agrees: boolean
  /** By default, a fix is made with the rule's own `fixWith`. */
  findFix?: FindFix | undefined
}

interface About {
  readonly id: string
  readonly description: string
  /** The part of the format preset that fixes what the rule reports, and the options that they share. */
  readonly fixedBy?: 'alignTables' | 'normalizeBullets' | 'dataTables' | 'reorderSections'
  /** The part whose options it needs, although that part fixes nothing. */
  readonly takesOptionsOf?: 'dataTables'
  readonly sharedOptions?: Declarations
  /** Used alone, it gives the pipeline the syntax of tables. */
  readonly readsTables?: boolean
  /** The lint preset runs it only when asked. */
  readonly isOptional?: boolean
}

export type Rule<D extends Declarations> = About & {
  (this: Processor, config?: RuleConfig<Input<D>> | null): Transformer<Root> | undefined
  readonly options: Declarations
  /** None where the config turns it off. */
  step(config: unknown, fixer?: Fixer): Step[]
}

interface Definition<D extends Declarations> extends About {
  options: D
  /** Make the check for these options. */
  create(options: Given<D>, fixer: Fixer): (document: Document) => Problem[]
  /** The steps that fix what the rule reports, for a pipeline that does not say how it formats. */
  fixWith?(options: Given<D>, processor: Processor): Step[]
  /** Make the step's `isIdle` for these options. */
  idleWhen?(options: Given<D>): Step['isIdle']
}

export const severities: unknown[] = ['off', 'warn', 'error', 'on', 0, 1, 2, true, false]
const severityOption = option.choice('', ['off', 'warn', 'error'], 'warn')

/** A remark-lint rule whose severity and options are checked when it is attached. */
export function defineRule<D extends Declarations>({
  create,
  fixWith,
  idleWhen,
  ...about
}: Definition<D>): Rule<D> {
  const {id, options} = about
  function step(config: unknown, fixer: Fixer = {isOn: true, agrees: true}): Step[] {
    const [severity, input] = splitConfig(config)
    const given = checkOptions(options, input, id)
    const findFix =
      fixer.findFix ?? formattingFixes((processor) => fixWith?.(given, processor) ?? [])
    return ruleSteps(id, severity, create(given, fixer), findFix).map((lint) =>
      idleIf(idleWhen?.(given), lint)
    )
  }

  function plugin(this: Processor, config?: unknown): Transformer<Root> | undefined {
    const steps = step(config)
    const setup = setupOf(this)
    setup.namedRules = {...setup.namedRules, [id]: config}
    if (steps.length === 0 || setup.hasLintPreset) return
    if (about.readsTables) useTables(this)
    // The preset may come later.
    return asTransformer(this, [
      (document) => (setup.hasLintPreset ? document : runSteps(steps, document))
    ])
  }
  Object.defineProperty(plugin, 'name', {value: `remark-lint:${id}`})
  return Object.assign(plugin, about, {step})
}

/** The step that puts a rule's problems on the file. There is none where the severity turns the rule off. */
export function ruleSteps(
  id: string,
  given: unknown,
  check: (document: Document) => Problem[],
  findFix?: FindFix
): Step[] {
  const severity = given ?? 'warn'
  if (!severities.includes(severity)) checkOptions({[id]: severityOption}, {[id]: severity}, 'lint')
  const fatal = severity === 'error' || severity === 2
  const lint: Step = (document) => {
    for (const {reason, ancestors, place, formatting, unsafeFix, ownFix, group, target} of check(
      document
    )) {
      const message = document.file.message(reason, {
        ancestors,
        place: place ?? ancestors.at(-1)?.position,
        ruleId: id,
        source: 'remark-lint'
      })
      Object.assign(message, {
        fatal,
        fixable: Boolean(formatting || ownFix?.isMade),
        unsafeFix,
        group,
        ...(target && {target})
      })
      if ((formatting || ownFix) && !document.source.run.skipsFixes)
        Object.defineProperty(message, 'fix', {
          enumerable: true,
          get: () => (formatting ? findFix?.(document, formatting) : ownFix?.fix)
        })
    }
    return document
  }
  return isOff(severity) ? [] : [lint]
}
