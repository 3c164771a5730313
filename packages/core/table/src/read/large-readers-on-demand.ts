// What `#large-readers` is in Node: a format's library loads only for a file in that format.
import {createRequire} from 'node:module'
import type * as eager from './large-readers.ts'

const load = (name: string): typeof eager => createRequire(import.meta.url)(`./${name}.js`)

export const readHtml: typeof eager.readHtml = (text, options) =>
  load('read-html').readHtml(text, options)
export const readWorkbook: typeof eager.readWorkbook = (bytes, options) =>
  load('read-workbook').readWorkbook(bytes, options)
