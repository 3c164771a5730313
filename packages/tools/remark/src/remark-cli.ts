// remark-cli drops a plugin that its config gives `false`, so no processor ever sees `["tidymark/lint/NAME", false]`.
// A preset that takes options has to be a function, and cannot list its rules for remark-cli to turn off. So we ask
// remark-cli's own loader what the file's config says.
import {runOf} from '@tidymark/document'
import {type Attachers, type NamedRules, rulesTurnedOff} from '@tidymark/presets/named-rules'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** unified-engine's `Configuration`. */
interface Configuration {
  load(path: string | undefined, done: (error?: Error, found?: {plugins?: Attachers}) => void): void
}

const configurations = new WeakMap<object, Configuration | undefined>()

/** The rules that remark-cli's config turns off for a file. Returns undefined in any other host. */
export function turnedOffInRemarkCli(
  processor: Processor,
  {path, cwd}: VFile
): Promise<NamedRules> | undefined {
  const run = runOf(processor)
  if (!run) return
  if (!configurations.has(run)) configurations.set(run, openConfiguration(cwd))
  const configuration = configurations.get(run)
  return (
    configuration &&
    new Promise((resolve, reject) =>
      configuration.load(path, (error, found) =>
        error ? reject(error) : resolve(rulesTurnedOff(found?.plugins ?? []))
      )
    )
  )
}

function openConfiguration(cwd: string): Configuration | undefined {
  const [, script, ...args] = process.argv
  if (!script || !process.features.require_module) return
  const {existsSync, realpathSync} = process.getBuiltinModule('node:fs')
  const program = existsSync(script) ? realpathSync(script) : ''
  if (!/[/\\]remark-cli[/\\]cli\.js$/.test(program)) return
  const {createRequire} = process.getBuiltinModule('node:module')
  const {Configuration} = createRequire(createRequire(program).resolve('unified-args'))(
    'unified-engine'
  ) as {Configuration: new (options: object) => Configuration}
  const {values} = process.getBuiltinModule('node:util').parseArgs({
    args,
    strict: false,
    options: {'rc-path': {type: 'string', short: 'r'}}
  })
  return new Configuration({
    cwd,
    detectConfig: !values['no-config'] && values.config !== 'false',
    rcPath: values['rc-path'],
    rcName: '.remarkrc',
    packageField: 'remarkConfig',
    pluginPrefix: 'remark'
  })
}
