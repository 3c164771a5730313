// What `#mdx` is in the installed package. remark-mdx is large, so it loads only for MDX, and no user's bundler sees it.
import type * as eager from './mdx.ts'

export const loadMdx: typeof eager.loadMdx = () => {
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return (require('./mdx.js') as typeof eager).loadMdx()
}
