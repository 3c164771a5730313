import {DataError, tooDeep} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {type AST, ParseError, parseTOML} from 'toml-eslint-parser'
import type {Entries, Value} from './value.ts'

type Container = Entries | Value[]

/** Other parsers would make 2.5 of `2.50`. This one tells where each value was typed. */
export function parseToml(text: string): Entries {
  const root: Entries = {pairs: []}
  const members = new Map<Container, Map<string | number, Container>>()
  for (const node of parse(text).body[0].body) {
    if (node.type === 'TOMLKeyValue') add(root, node, 0)
    else {
      const table = open(root, node.resolvedKey, 0, node)
      for (const pair of node.body) add(table, pair, node.resolvedKey.length)
    }
  }
  return root

  /** The table that a path names, made where it is missing. A number is a place in `[[a list]]`. */
  function open(
    from: Entries,
    path: (string | number)[],
    depth: number,
    node: AST.TOMLNode
  ): Entries {
    if (depth + path.length > limits.depth) throw tooDeep(node.loc.start.line)
    let parent: Container = from
    for (const [index, step] of path.entries()) {
      const known: Map<string | number, Container> = members.get(parent) ?? new Map()
      members.set(parent, known)
      if (!known.has(step)) {
        const child = typeof path[index + 1] === 'number' ? [] : {pairs: []}
        known.set(step, child)
        if (Array.isArray(parent)) parent.push(child)
        else parent.pairs.push([String(step), child])
      }
      parent = known.get(step) as Container
    }
    return parent as Entries
  }

  function add(table: Entries, node: AST.TOMLKeyValue, depth: number): void {
    const path = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))
    const name = path.pop() as string
    open(table, path, depth, node).pairs.push([name, convert(node.value, depth + path.length + 1)])
  }

  function convert(node: AST.TOMLContentNode, depth: number): Value {
    if (depth > limits.depth) throw tooDeep(node.loc.start.line)
    if (node.type === 'TOMLArray') return node.elements.map((item) => convert(item, depth + 1))
    if (node.type === 'TOMLInlineTable') {
      const table: Entries = {pairs: []}
      for (const pair of node.body) add(table, pair, depth)
      return table
    }
    if (node.kind === 'string') return node.multiline ? node.value.replace(/\n$/, '') : node.value
    const typed = text.slice(...node.range)
    if ('datetime' in node) return typed
    return {literal: typed, staysText: !/^(true|false|-?\d+(\.\d+)?(e[-+]?\d+)?)$/i.test(typed)}
  }
}

function parse(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, {tomlVersion: '1.1'})
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep()
    if (!(error instanceof ParseError)) throw error
    const hint =
      text[error.index] === '\u00A0' ? ' Replace the no-break space with a plain one.' : ''
    throw new DataError(
      `Unexpected TOML: ${error.message}.${hint}`,
      error.lineNumber,
      error.column + 1
    )
  }
}
