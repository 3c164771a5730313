// What `#sites` is in Node. The parsers are large, so they load only for a page of a site.
import {requireInternal} from '@tidymark/files/require-internal'
import type * as eager from './sites.ts'

let loaded: typeof eager | undefined

function sites(): typeof eager {
  loaded ??= requireInternal<typeof eager>(
    './sites.js',
    import.meta.url,
    "The site's config cannot be read"
  )
  return loaded
}

export const siteAround: typeof eager.siteAround = (...args) => sites().siteAround(...args)
export const openDisk: typeof eager.openDisk = (...args) => sites().openDisk(...args)
