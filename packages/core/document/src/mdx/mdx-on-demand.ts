// What `#mdx` is in the installed package. remark-mdx is large, so it loads only for MDX.
import {requireInternal} from '@tidymark/files/require-internal'
import type * as eager from './mdx.ts'

export const loadMdx: typeof eager.loadMdx = () =>
  requireInternal<typeof eager>(
    './mdx.js',
    import.meta.url,
    'This file is MDX. Add remark-mdx to the plugins'
  ).loadMdx()
