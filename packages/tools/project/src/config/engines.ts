// A project's engines. Each lives as long as its config.
import type {Engine} from '@tidymark/engine'
import {fileSystem} from '@tidymark/files/on-disk'
import type {Options} from '@tidymark/presets'
import {withOpenTexts} from '../files/open-texts.ts'
import {formattingFinder} from '../files/page-formatting.ts'
import type {Project} from '../project.ts'
import {sitesFinder} from './configured-sites.ts'
import {type Config, hasCode} from './load-config.ts'
import {type EngineOptions, openEngine, openEngineNow} from './open-engine.ts'

/** How a host's engines differ from the command's. */
export interface Variant extends Pick<EngineOptions, 'traits' | 'syntax' | 'extras'> {
  /** The same for equal variants. An engine is kept for as long as an object that is its key. */
  key: string | object
  /** It gives the options in place of the config's. */
  adjust?(options: Options): Options
  /** The same for a page that a table is taken from. By default only the flavor carries over. */
  adjustOthers?(options: Options): Options
}

type Opened = Map<string, Engine | Promise<Engine>>

const byProject = new WeakMap<Project, WeakMap<Config, WeakMap<object, Opened>>>()

/** It rejects with a `Failure` on a bad config. */
export function engineOf(
  project: Project,
  config: Config,
  isMdx: boolean,
  variant?: Variant
): Promise<Engine> {
  const [opened, key] = placeOf(project, config, `${isMdx}`, variant)
  if (!opened.has(key)) {
    const engine = openEngine(...partsOf(project, config, isMdx, variant))
    opened.set(key, engine)
    // A missing plugin may be installed later.
    engine.catch(() => opened.delete(key))
  }
  return opened.get(key) as Promise<Engine>
}

/** As `engineOf`, for a caller that cannot wait. This engine lacks the config's `plugins`. */
export function engineNow(
  project: Project,
  config: Config,
  isMdx: boolean,
  variant?: Variant
): Engine {
  const [opened, key] = placeOf(project, config, `now ${isMdx}`, variant)
  if (!opened.has(key)) opened.set(key, openEngineNow(...partsOf(project, config, isMdx, variant)))
  return opened.get(key) as Engine
}

function placeOf(
  project: Project,
  config: Config,
  kind: string,
  {key}: Variant = {key: ''}
): [Opened, string] {
  const byConfig = within(byProject, project, () => new WeakMap<Config, WeakMap<object, Opened>>())
  const byOwner = within(byConfig, config, () => new WeakMap<object, Opened>())
  const [owner, name] = typeof key === 'string' ? [config, key] : [key, '']
  return [within(byOwner, owner, (): Opened => new Map()), `${kind} ${name}`]
}

function within<Key extends object, Value>(
  map: WeakMap<Key, Value>,
  key: Key,
  create: () => Value
): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}

function partsOf(
  project: Project,
  config: Config,
  isMdx: boolean,
  {adjust, adjustOthers, traits, syntax, extras}: Partial<Variant> = {}
): [Config, boolean, EngineOptions] {
  const {cwd, folder} = project
  const {parser, flavor, openTexts, onSkippedCode} = project.options
  const skips = onSkippedCode && hasCode(config)
  if (skips) onSkippedCode()
  const options = {...config.options, ...(flavor && {flavor}), ...(skips && {plugins: []})}
  const adjusted = adjust?.(options) ?? options
  // The cells of another page end up in this one, so they need this host's escapes.
  const withFlavor = (given: Options): Options => ({...given, flavor: adjusted.flavor})
  const forPages: Variant | undefined = (adjustOthers ?? traits) && {
    key: {},
    traits,
    adjust: adjustOthers ?? withFlavor
  }
  const files = {
    ...(openTexts ? withOpenTexts(openTexts) : fileSystem),
    sitesOf: sitesFinder(project, config),
    formattingOf: formattingFinder(project, config, (other, isOtherMdx) =>
      engineNow(project, other, isOtherMdx, forPages)
    )
  }
  return [
    {...config, options: adjusted},
    isMdx,
    {parser, files, cwd, folder, traits, syntax, extras}
  ]
}
