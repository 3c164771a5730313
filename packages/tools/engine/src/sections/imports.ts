// A page imports its components at the top, so a section that leaves the page would lose them.

import {childrenOf, type Document, type Span, spanOf} from '@tidymark/document'
import {folderOf, normalizePath, relativePath} from '@tidymark/files'
import {isMdxName} from '@tidymark/files/names'
import {pageOf} from '@tidymark/links'
import type {Notice} from '@tidymark/report'
import {isModule} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import {editText} from '../edit-text.ts'
import {isWithin} from './definitions.ts'
import type {OpenPage} from './put-in-page.ts'

/** A name that a page's code declares. */
interface Binding {
  name: string
  node: Nodes
  /** For an import: the statement that brings this name alone, around the module's path. */
  statement?: {head: string; module: string; tail: string}
}

const importStatement =
  /^[ \t]*import\s+(?<clause>[\w$*\s,{}]+?)\s*from\s*(?<quote>["'])(?<module>.+?)\k<quote>(?<rest>[ \t]*with[ \t]*\{.*?\})?(?<end>;?)/gm
const declaration =
  /^[ \t]*(?:export\s+)?(?:async\s+)?(?:const|let|var|function|class)\s+([\w$]+|[{[][^=]*)/gm

/**
 * The statements that the section at `span` needs in `target`, and a warning for each name that cannot go along.
 * Only an import is copied: other code may need more code.
 */
export function importsFor(
  origin: Document,
  span: Span,
  target: Document
): {statements: string[]; notices: Notice[]} {
  const [from, to] = [origin, target].map(({source, file}) => pageOf(source, file.cwd).path) as [
    string,
    string
  ]
  const respell = (module: string): string =>
    /^\.\.?\//.test(module)
      ? relativePath(folderOf(to), normalizePath(`${folderOf(from)}/${module}`)).replace(
          /^(?!\.\.\/)/,
          './'
        )
      : module
  // Docusaurus reads `.md` as MDX too.
  const readsImports =
    isMdxName(to) ||
    (!isMdxName(from) && origin.source.flavor.engine === target.source.flavor.engine)
  const code = codeOf(origin, span)
  const inTarget = bindingsOf(target)
  const statements: string[] = []
  const notices: Notice[] = []
  for (const {name, node, statement} of bindingsOf(origin)) {
    if (isWithin(spanOf(node), span) || !isUsed(name, code)) continue
    const taken = inTarget.find((binding) => binding.name === name)
    const module = statement && respell(statement.module)
    if (module && taken?.statement?.module === module) continue
    if (statement && node.type !== 'html' && readsImports && !taken) {
      statements.push(statement.head + module + statement.tail)
      continue
    }
    const advice = taken
      ? 'The other page has another of that name. Check that it is the right one.'
      : node.type === 'html' || readsImports
        ? 'Copy the import or the code to the other page.'
        : 'The other page is not MDX, and cannot import it.'
    const reason = `The section uses \`${name}\`, which is declared here and does not go along. ${advice}`
    notices.push({ruleId: 'left-behind', severity: 'warning', place: node.position, reason})
  }
  return {statements, notices}
}

/** The statements go under the front matter and the imports that the page starts with. */
export function withImports({engine, document}: OpenPage, statements: readonly string[]): Document {
  if (statements.length === 0) return document
  const {eol} = document.source
  const isHead = (node: Nodes): boolean => /^(yaml|toml)$/.test(node.type) || isModule(node)
  const {children} = document.tree
  const last = children[children.findIndex((node) => !isHead(node)) - 1]
  // A module's node may end in a line ending.
  const at = document.source.text.slice(0, last ? spanOf(last).end : 0).trimEnd().length
  const lines = statements.join(eol)
  const isTouched = !/^[ \t]*(\r\n?|\n)[ \t]*[\r\n]/.test(document.source.text.slice(at))
  const text = last
    ? eol + (isModule(last) ? '' : eol) + lines + (isTouched ? eol : '')
    : lines + eol + eol
  return editText(engine, document, [{start: at, end: at, text}])
}

function bindingsOf({tree, source}: Document): Binding[] {
  return tree.children.flatMap((node) => {
    const text = source.text.slice(spanOf(node).start, spanOf(node).end)
    const isCode =
      isModule(node) ||
      (node.type === 'html' && /^\s*<script\b[^>]*\s(setup|context|module|lang)\b/i.test(text)) ||
      (node.type === 'paragraph' && /^(import|export)\s/.test(text))
    if (!isCode) return []
    const imported = Array.from(text.matchAll(importStatement)).flatMap(({groups = {}}) => {
      const {clause = '', quote = '', module = '', rest = '', end = ''} = groups
      const [, plain = '', braced = ''] = /^([^{]*)(?:\{([^}]*))?/.exec(clause) ?? []
      const parts = (list: string): string[] => list.split(',').flatMap((part) => part.trim() || [])
      return [...parts(plain), ...parts(braced).map((part) => `{${part}}`)].map((part) => ({
        name: /([\w$]+)\}?$/.exec(part)?.[1] ?? '',
        node,
        statement: {head: `import ${part} from ${quote}`, module, tail: quote + rest + end}
      }))
    })
    const declared = Array.from(text.matchAll(declaration)).flatMap(
      ([, names = '']) => names.match(/[\w$]+/g) ?? []
    )
    return [...imported, ...declared.map((name) => ({name, node}))]
  })
}

/** The section's text without its code spans and fences, in which a tag is only an example. */
function codeOf({tree, source}: Document, span: Span): string {
  const examplesIn = (node: Nodes): Span[] =>
    node.type === 'code' || node.type === 'inlineCode'
      ? [spanOf(node)]
      : childrenOf(node).flatMap(examplesIn)
  const examples = tree.children.filter((node) => isWithin(spanOf(node), span)).flatMap(examplesIn)
  return [...examples, {start: span.end, end: span.end}]
    .map(({start}, index) => source.text.slice(examples[index - 1]?.end ?? span.start, start))
    .join(' ')
}

/** As a tag, in braces, or in an attribute that Vue binds. */
function isUsed(name: string, code: string): boolean {
  const word = new RegExp(
    String.raw`(?<![\w$])(?<!\w\.)${name.replaceAll('$', '\\$')}(?![\w$])`,
    'g'
  )
  return Array.from(code.matchAll(word)).some(({index}) => {
    const before = code.slice(0, index)
    const depth = before.split('{').length - before.split('}').length
    return depth > 0 || /<$|\s(:|@|v-)[\w:.-]+="[^"]*$/.test(before.slice(-200))
  })
}
