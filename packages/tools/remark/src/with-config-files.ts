import {sourceOf} from '@tidymark/document'
import type {FileSystem} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {OptionError} from '@tidymark/options'
import {useNativeParser} from '@tidymark/parser/use-native-parser'
import type {Options} from '@tidymark/presets'
import type {PresetSetup} from '@tidymark/presets/format'
import {type Config, configFailure, unbuiltMessages} from '@tidymark/project'
import {engineNow} from '@tidymark/project/engines'
import {putOnFile} from '@tidymark/report'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {addMessages} from './add-messages.ts'
import {failingOn, fileLocator, type LocatedFile, underBeside} from './locate-file.ts'
import type {Preset} from './use-preset.ts'
import {withBaseline} from './with-baseline.ts'

/** Attach the format or the build preset with each file's config. */
export function withConfigFiles(
  processor: Processor,
  {options, keepsSource}: PresetSetup,
  preset: Preset,
  goal: 'format' | 'build'
): Transformer<Root> {
  // In a build, the pipeline's parser is the site's engine.
  if (goal === 'format') useNativeParser(processor)
  const locate = fileLocator(processor, options)
  const merged = new WeakMap<Config, Map<Options, Options>>()
  const transform = preset(processor, {
    options,
    optionsOf(file) {
      const {config, beside} = locate(file)
      const byBeside = merged.get(config) ?? new Map<Options, Options>()
      if (!byBeside.has(beside)) byBeside.set(beside, underBeside(config.options, beside))
      merged.set(config, byBeside)
      return byBeside.get(beside) as Options
    },
    // remark-cli writes an ignored file too.
    keepsSource: (file) => keepsSource(file) || locate(file).isIgnored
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
    accessOf(sourceOf(tree, file, processor).run).formattingOf = formattingFor(located)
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

/** A page that a table is taken from is formatted as by the command. No engine is opened until there is such a page. */
function formattingFor({project, config, beside}: LocatedFile): FileSystem['formattingOf'] {
  const variant = {key: beside, adjustOthers: (options: Options) => underBeside(options, beside)}
  return (path, used) => engineNow(project, config, false, variant).files.formattingOf?.(path, used)
}
