import {createRequire} from 'node:module'
import type {markdownReader as eager} from './markdown.ts'

/** What `#markdown` is in Node: scripts that only write tables never pay for loading remark. */
export const markdownReader: typeof eager = () =>
  createRequire(import.meta.url)('./markdown.js').markdownReader()
