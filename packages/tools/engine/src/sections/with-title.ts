import type {Document} from '@tidymark/document'
import {parseEdited} from '../edit-text.ts'
import type {OpenPage} from './put-in-page.ts'

export type FrontMatterFormat = 'yaml' | 'toml'

/** The page, which has no front matter yet, with one that holds its title. */
export function withTitle(
  {engine, document}: OpenPage,
  title: string,
  format: FrontMatterFormat
): Document {
  const {text, eol} = document.source
  // YAML reads `No` as false, and `1.0` as a number.
  const isPlain =
    /^\p{L}[\p{L}\p{N} -]*$/u.test(title) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(title)
  const lines =
    format === 'toml'
      ? ['+++', `title = ${JSON.stringify(title)}`, '+++']
      : ['---', `title: ${isPlain ? title : JSON.stringify(title)}`, '---']
  return parseEdited(engine, document, [...lines, '', text].join(eol))
}
