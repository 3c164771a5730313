import {checkOptions, option} from '@tidymark/options'

/** The options of a preset that no config file has. */
export interface HostOptions {
  /** Take each file's `tidymark.config.*` and baseline, as the command does. The options beside this key win. It needs Node. */
  config?: boolean | undefined
  /** `false` leaves printing to remark-stringify, which writes the whole document in its own style. */
  keepSource?: boolean | undefined
}

const declarations = {config: option.boolean('', false), keepSource: option.boolean('', true)}

export function splitOptions<Given extends HostOptions>(
  given: Given | null | undefined
): {readsConfig: boolean; keepsSource: boolean; rest: Omit<Given, keyof HostOptions>} {
  const isObject = typeof given === 'object' && !Array.isArray(given)
  const {config, keepSource, ...rest} = (isObject && given) || ({} as Given)
  const host = checkOptions(declarations, {config, keepSource}, 'tidymark')
  return {
    readsConfig: host.config ?? false,
    keepsSource: host.keepSource ?? true,
    // What is no object is for the preset to refuse.
    rest: isObject ? rest : (given ?? rest)
  }
}
