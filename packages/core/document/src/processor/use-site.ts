import type {Handlers} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {printAdmonition} from '../reread/admonitions.ts'
import {extendPrinting} from './after-all-plugins.ts'
import {needsMasks} from './reader.ts'
import {type Settings, setupOf} from './setup.ts'
import {trackSource} from './track-source.ts'

/** Tell all our plugins in a processor, wherever they come, which site the documents are for. */
export function useSite(
  processor: Processor,
  {
    flavor,
    site,
    slugify,
    slugSeparator,
    protect,
    skipGenerated,
    rereads,
    traits,
    files,
    forFile
  }: Settings
): void {
  const setup = setupOf(processor)
  const known = setup.settings
  setup.settings = {
    flavor: flavor ?? known?.flavor,
    site: site ?? known?.site,
    slugify: slugify ?? known?.slugify,
    slugSeparator: slugSeparator ?? known?.slugSeparator,
    protect: [...(known?.protect ?? []), ...(protect ?? [])],
    skipGenerated: skipGenerated ?? known?.skipGenerated,
    traits: traits ?? known?.traits,
    files: files ?? known?.files,
    forFile: forFile ?? known?.forFile,
    rereads: Boolean(rereads || known?.rereads || needsMasks(flavor))
  }
  if (!known)
    extendPrinting(processor, {handlers: {admonition: printAdmonition} as Partial<Handlers>})
  trackSource(processor)
}
