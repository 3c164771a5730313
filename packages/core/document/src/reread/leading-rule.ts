// To an engine without front matter, `---` on the first line is a rule. Such sites still have pages with front
// matter, which a plugin takes off. That must not be tidied as if it were a list and a heading.
import {readFrontMatter} from '@tidymark/formats'
import {DataError} from '@tidymark/report'
import type {Root} from 'mdast'
import {nodesIn} from '../source/children.ts'
import {hide, type Mask, maskAt} from './mask.ts'

/** The mask that undoes what the parser took for front matter, if that is a part of the page. */
export function leadingRuleMask(
  {children: [first]}: Root,
  read: (text: string) => Root
): Mask | undefined {
  const {type, value = ''} = (first ?? {}) as {type?: string; value?: string}
  if (type !== 'yaml' && type !== 'toml') return
  if (isData(value, type === 'yaml' ? '---' : '+++') || !isMarkdown(value, read)) return
  return type === 'yaml' ? maskAt(0, '***') : hide(0, '+++')
}

/** Whether it has keys and values. To YAML, `## Staff <!-- omit-section -->` is a comment, and that must not hide. */
function isData(value: string, fence: string): boolean {
  const omissions = (text: string): number => text.split('omit-section').length
  try {
    // With any bullet, or else tidying a list could change the answer.
    const body = value.replace(/^([ \t]*)[*+](?=[ \t])/gm, '$1-')
    const {pairs} = readFrontMatter(`${fence}\n${body}\n${fence}`).matter
    return pairs.length > 0 && omissions(JSON.stringify(pairs)) >= omissions(value)
  } catch (error) {
    if (error instanceof DataError) return false
    throw error
  }
}

/** Blank lines set off both rules, or there is a comment, a fence or a directive between them. */
function isMarkdown(value: string, read: (text: string) => Root): boolean {
  try {
    const isSetOff = /^[ \t]*[\r\n]/.test(value) && /[\r\n][ \t]*$/.test(value)
    return holdsMarkup(read(`\n${value}`)) || isSetOff
  } catch {
    // It is not even MDX.
    return false
  }
}

function holdsMarkup(tree: Root): boolean {
  return nodesIn(tree).some((node) => {
    const {type, lang, value = ''} = node as {type: string; lang?: string; value?: string}
    if (type === 'html') return /^[ \t]*<!--/m.test(value)
    if (/^mdx(Flow|Text)Expression$/.test(type)) return value.trimStart().startsWith('/*')
    return type === 'leafDirective' || (type === 'code' && Boolean(lang))
  })
}
