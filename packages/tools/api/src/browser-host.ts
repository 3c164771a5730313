import {createEngine} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {fileSystem} from '@tidymark/files/absent'
import {isMdxName} from '@tidymark/files/names'
import {configMatcher} from '@tidymark/files/patterns'
import {checkConfig} from '@tidymark/presets/config'
import {overrideFinder, withOverrides} from '@tidymark/presets/overrides'
import {Failure} from '@tidymark/report'
import type {Pluggable} from 'unified'
import type {Host} from './host.ts'

function refuse(what: string): never {
  throw new Failure(`${what} needs files, and there are none outside Node.`)
}

/** What `#host` is outside Node. */
export const host: Host = {
  async settingOf({path: given, config = {}}) {
    const whole = typeof config === 'string' ? refuse('A config by its path') : checkConfig(config)
    const path = normalizePath(given ?? 'stdin.md').replace(/^\//, '')
    const options = withOverrides(whole, overrideFinder(whole)(path))
    const plugins = (options.plugins ?? []).map((entry) =>
      typeof [entry].flat()[0] === 'string' ? refuse('A plugin by its name') : (entry as Pluggable)
    )
    return {
      engine: await createEngine({options, isMdx: isMdxName(path), plugins, files: fileSystem}),
      path,
      name: given ?? '<stdin>',
      isIgnored: Boolean(given && options.ignore && configMatcher(options.ignore)(path)),
      withBaseline: (result) => result,
      save: async () => refuse('`save`')
    }
  },
  openProject: async () => refuse('`openProject`')
}
