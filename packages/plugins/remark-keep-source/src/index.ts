import {useSite} from '@tidymark/document'
import {type SiteOptions, siteDeclarations, siteOptionsOf} from '@tidymark/flavors'
import {checkOptions} from '@tidymark/options'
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
  useSite(this, {
    ...checkOptions(siteDeclarations, siteOptionsOf(options ?? {}), 'keepSource'),
    rereads: true
  })
  usePrinter(this)
}
