import {checkOptions} from '@tidymark/options'
import {type SiteOptions, siteDeclarations, useSite} from '@tidymark/source'
import type {Processor} from 'unified'
import {usePrinter} from './printer.ts'

export {setMarker, setPrinter} from './hooks.ts'
export type Options = SiteOptions

/** Print every node that no plugin changed as its original bytes. */
export default function remarkKeepSource(
  this: Processor,
  options?: Readonly<Options> | null
): undefined {
  // Other keys, such as those of remark-stringify, are passed over.
  const {flavor, protect, skipGenerated} = options ?? {}
  useSite(this, {
    ...checkOptions(siteDeclarations, {flavor, protect, skipGenerated}, 'keepSource'),
    rereads: true
  })
  usePrinter(this)
}
