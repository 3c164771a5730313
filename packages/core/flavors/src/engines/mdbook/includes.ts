import type {Include} from '../../includes.ts'

/** `{{#include a.rs:2:5}}`, `{{#include a.rs:anchor}}` and `{{#playground a.rs editable}}`. A backslash in front shows the tag. */
const tag = (names: string): RegExp =>
  new RegExp(
    String.raw`(?<!\\)\{\{\s*#(?:${names})\s+(?<path>[^\s:{}]+)(?<part>:[^\s{}]*)?(?:\s[^{}]{0,200})?\}\}`,
    'dg'
  )

const paths = {countsFrom: 'file', takes: /^[^\s:{}]+$/} as const

export const includes: Include[] = [
  {...paths, pattern: tag('include'), brings: 'text'},
  {...paths, pattern: tag('rustdoc_include|playground|playpen'), brings: 'code'}
]
