import {OptionError} from '@tidymark/options'
import type {Options} from '@tidymark/presets'
import type {OptionsOf} from '@tidymark/presets/options-by-file'
import {type Config, configFailure, unbuiltMessages} from '@tidymark/project'
import {putOnFile} from '@tidymark/report'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {addMessages} from './add-messages.ts'
import {failingOn, fileLocator, underBeside} from './locate-file.ts'
import {withBaseline} from './with-baseline.ts'

/** The transformer of the format or the build preset, which `attach` makes, with each file's config. */
export function withConfigFiles(
  processor: Processor,
  given: Options,
  goal: 'format' | 'build',
  attach: (optionsOf: OptionsOf) => Transformer<Root>
): Transformer<Root> {
  const locate = fileLocator(processor, given)
  const merged = new WeakMap<Config, Map<Options, Options>>()
  const transform = attach((file) => {
    const {config, beside} = locate(file)
    const byBeside = merged.get(config) ?? new Map<Options, Options>()
    if (!byBeside.has(beside)) byBeside.set(beside, underBeside(config.options, beside))
    merged.set(config, byBeside)
    return byBeside.get(beside) as Options
  })

  return (tree, file) => {
    const located = locate(file)
    if (located.isIgnored) {
      const warnings = goal === 'build' ? unbuiltMessages(String(file)) : []
      return void putOnFile(
        file,
        warnings.map((warning) => ({...warning, place: {line: 1, column: 1}}))
      )
    }
    const {length} = file.messages
    failingOn(file, () => {
      try {
        transform(tree, file, () => {})
      } catch (error) {
        const {config, project} = located
        throw error instanceof OptionError ? configFailure(config.path, error, project.cwd) : error
      }
      if (goal === 'format') addMessages(file, withBaseline(located, file.messages.splice(length)))
    })
  }
}
