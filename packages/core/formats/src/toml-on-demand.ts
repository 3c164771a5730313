// What `#toml` is in Node: the library loads only for a text in TOML.
import {createRequire} from 'node:module'
import type * as eager from './parse-toml.ts'

export const parseToml: typeof eager.parseToml = (text) =>
  (createRequire(import.meta.url)('./parse-toml.js') as typeof eager).parseToml(text)
