// To an engine without front matter, `---` on the first line is a rule. Such sites still have pages with front
// matter, which a plugin takes off. That must not be tidied as if it were a list and a heading.
import type {Nodes, Root} from 'mdast'
import {directiveOf} from '../directives/directive.ts'
import {childrenOf} from '../source/children.ts'
import {hide, type Mask, maskAt} from './mask.ts'

/** The mask that undoes what the parser took for front matter, if that is a part of the page. */
export function leadingRuleMask(
  {children: [first]}: Root,
  read: (text: string) => Root
): Mask | undefined {
  const {type, value = ''} = (first ?? {}) as {type?: string; value?: string}
  if ((type !== 'yaml' && type !== 'toml') || !isMarkdown(value, read)) return
  return type === 'yaml' ? maskAt(0, '***') : hide(0, '+++')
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

/** Indented, a comment or a fence may be in a long value of YAML. A section that is to be omitted is never taken for that. */
function holdsMarkup(tree: Root): boolean {
  const nodes: Nodes[] = [tree]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes.some((node) => {
    const {type, lang, value = ''} = node as {type: string; lang?: string; value?: string}
    if (directiveOf(node)?.name === 'omit-section') return true
    if (node.position?.start.column !== 1) return false
    if (type === 'html') return /^<!--/m.test(value)
    if (type === 'mdxFlowExpression') return value.trimStart().startsWith('/*')
    return type === 'leafDirective' || (type === 'code' && Boolean(lang))
  })
}
