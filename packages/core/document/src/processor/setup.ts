import type {Dependencies, FileSystem, TableOptions} from '@tidymark/files'
import type {Flavor, SiteOptions} from '@tidymark/flavors'
import type {Root} from 'mdast'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import {slotFor} from '../source/hidden-records.ts'
import type {Source} from '../source/snapshot.ts'

export type Parse = (text: string) => Root

export type Reading = Pick<Source, 'isMdx' | 'flavor' | 'site' | 'ranges'> & {
  tree: Root
  readFrom?: Dependencies | undefined
}

export type Read = (document: string, file: VFile) => Reading

export interface Settings extends SiteOptions {
  /** Parse as the site's engine would. Not where the tree becomes the page: there the parser is the engine. */
  rereads?: boolean
  /** How the host that builds the page differs from the flavor. */
  traits?: Partial<Flavor> | undefined
  /** Where the site's config is read from. By default the disk, or nowhere in a browser. */
  files?: FileSystem | undefined
  /** The options for one file, where a config has `overrides`. It gives the same object for the same options. */
  forFile?: ((file: VFile) => SiteOptions) | undefined
}

/** What our plugins have set up in one processor. */
interface Setup {
  settings?: Settings
  /** It is null once it is known that the processor has no parser. */
  read?: Read | null
  replaceParser?: ((parser: Parser) => Parser) | undefined
  /** The options that a file would get, for a page that a table is taken from. */
  optionsFor?: (file: VFile) => TableOptions
  keepsMessages?: boolean
  hasInlineHandlers?: boolean
  /** Whether keep-source prints a file. */
  keepsSource?: (file: VFile) => boolean
  /** Its host has chosen between Markdown and MDX, whatever a file's name is. */
  hasFixedSyntax?: boolean
  /** The parts of a config whose transforms are among its plugins, and so report for themselves. */
  parts?: string[]
  /** The lint preset is among its plugins, and runs the single rules too. */
  hasLintPreset?: boolean
  /** What each single rule was given, by its id. */
  namedRules?: Record<string, unknown>
  /** The engine runs the rules that `defineRule` makes with its own, so it has them put their steps here. */
  ownRules?: unknown[]
  /** None of them moves nodes from one tree to another. */
  hasOnlyOurPlugins?: boolean
}

const setups = slotFor<Setup>('setup')

export function setupOf(processor: Processor): Setup {
  if (!setups.get(processor)) setups.set(processor, {})
  return setups.get(processor) as Setup
}

/** Note that the transforms of these parts of a config are among the processor's plugins. */
export function noteParts(processor: Processor, ...parts: string[]): void {
  const setup = setupOf(processor)
  setup.parts = [...(setup.parts ?? []), ...parts]
}
