import {
  type Declarations,
  type Input,
  option,
  resolveOptions,
  type Settings
} from '@tidymark/options'
import type {Root} from 'mdast'
import type {Transformer} from 'unified'
import {lintRule} from 'unified-lint-rule'
import type {VFile} from 'vfile'

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2 | boolean

/** A severity, options, or both, as remark-lint rules take them. */
export type RuleConfig<Options> = Severity | Options | readonly [Severity, Options?]

export interface Rule<D extends Declarations = Declarations> {
  (config?: RuleConfig<Input<D>> | null): Transformer<Root> | undefined
  readonly id: string
}

interface Definition<D extends Declarations> {
  id: string
  options: D
  check(tree: Root, file: VFile, settings: Settings<D>): void
}

const severities: unknown[] = ['off', 'warn', 'on', 'error', 0, 1, 2, true, false]

/** A remark-lint rule whose severity and options are checked when it is attached. */
export function defineRule<D extends Declarations>({id, options, check}: Definition<D>): Rule<D> {
  const rule = lintRule<Root, Settings<D>>(`remark-lint:${id}`, check)
  const plugin = (config?: unknown): Transformer<Root> | undefined => {
    const isOptions = typeof config === 'object' && !Array.isArray(config)
    const [severity = 'warn', input] = isOptions ? [undefined, config] : [config].flat()
    if (!severities.includes(severity)) {
      resolveOptions({[id]: severityOption}, {[id]: severity}, 'lint')
    }
    const settings = resolveOptions(options, input, id)
    return rule.call(undefined as never, [severity as 'warn', settings]) as
      | Transformer<Root>
      | undefined
  }
  return Object.assign(Object.defineProperty(plugin, 'name', {value: rule.name}), {id})
}

const severityOption = option.choice('', ['off', 'warn', 'error'], 'warn')
