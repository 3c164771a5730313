import {checkOptions, type Declarations, type Given, type Input, option} from '@tidymark/options'
import {type Source, sourceOf} from '@tidymark/source'
import type {Root} from 'mdast'
import type {Transformer} from 'unified'
import {lintRule} from 'unified-lint-rule'
import {VFile} from 'vfile'

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2 | boolean

/** A severity, options, or both, as remark-lint rules take them. */
export type RuleConfig<Options> = Severity | Options | readonly [Severity, Options?]

export interface About {
  readonly id: string
  readonly description: string
  /** The part of the format preset that mends what the rule reports. They share their options. */
  readonly fixedBy?: 'alignTables' | 'normalizeBullets' | 'dataTables' | 'reorderSections'
  /** The lint preset runs it only when asked. */
  readonly isOptional?: boolean
}

export type Rule<D extends Declarations> = About & {readonly options: Declarations} & ((
    config?: RuleConfig<Input<D>> | null
  ) => Transformer<Root> | undefined)

interface Definition<D extends Declarations> extends About {
  options: D
  /** Make the check for these options. */
  create(options: Given<D>): (tree: Root, file: VFile, source: Source) => void
}

export const severities: unknown[] = ['off', 'warn', 'error', 'on', 0, 1, 2, true, false]
const severityOption = option.choice('', ['off', 'warn', 'error'], 'warn')

export function splitConfig(config: unknown): [severity: unknown, options: unknown] {
  if (Array.isArray(config)) return [config[0], config[1]]
  return typeof config === 'object' ? [undefined, config] : [config, undefined]
}

/** A remark-lint rule whose severity and options are checked when it is attached. */
export function defineRule<D extends Declarations>({
  options,
  create,
  ...about
}: Definition<D>): Rule<D> {
  const {id} = about
  const plugin = (config?: unknown): Transformer<Root> | undefined => {
    const [severity = 'warn', input] = splitConfig(config)
    if (!severities.includes(severity))
      checkOptions({[id]: severityOption}, {[id]: severity}, 'lint')
    const check = create(checkOptions(options, input, id))
    const rule = lintRule<Root>(`remark-lint:${id}`, (tree, file) =>
      check(tree, file, sourceOf(tree, file))
    )
    return rule.call(undefined as never, [severity as 'warn']) as Transformer<Root> | undefined
  }
  return Object.assign(Object.defineProperty(plugin, 'name', {value: `remark-lint:${id}`}), about, {
    options
  })
}

/** The end of every message that a plugin has the fix for. */
export const mendIt = '`tidymark --write` mends it.'

/** Where a plugin's own messages go while a rule asks it what it would do. The plugin reports them. */
export function scratchFile({path, cwd}: VFile): VFile {
  return Object.assign(new VFile(), {cwd, history: path ? [path] : []})
}
