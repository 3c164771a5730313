import type {Nodes} from 'mdast'
import {visit} from 'unist-util-visit'

/** The nodes that pass a test, in document order. */
export function select<Found extends Nodes>(
  nodes: readonly Nodes[],
  test: (node: Nodes) => node is Found,
  result: Found[] = []
): Found[] {
  for (const top of nodes) visit(top, (node) => void (test(node) && result.push(node)))
  return result
}

export function ofType<Type extends Nodes['type']>(
  ...types: Type[]
): (node: Nodes) => node is Extract<Nodes, {type: Type}> {
  return (node): node is Extract<Nodes, {type: Type}> => types.includes(node.type as Type)
}

/** All blocks but rules and definitions, which have no words where they stand. */
export const isShown = ({type}: Nodes): boolean =>
  !/^(thematicBreak|definition|footnoteDefinition)$/.test(type)

export const isAny = (_: Nodes): _ is Nodes => true
