import {parsePairs, readOptions} from '@tidymark/options'
import type {Code} from 'mdast'
import {fenceDeclarations, type Settings} from './options.ts'

/** What code highlighters read from a fence, which may well be kept and shown. */
const foreignKey = /^(filename|frame|showLineNumbers|linenums|hl_lines|\{.*\})$/

/** It throws an `OptionError` on a bad key. */
export function fenceOptions({lang, meta}: Code): Settings {
  const pairs = parsePairs(meta ?? '').filter(
    ([key, text]) => !foreignKey.test(key) && (key !== 'wrap' || text)
  )
  return readOptions(fenceDeclarations, pairs, `${lang} table`)
}
