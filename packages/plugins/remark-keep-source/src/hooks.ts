import {addHints, type Printer} from '@tidymark/document'
import type {List, Nodes} from 'mdast'

/**
 * Have `print` print this block, changed or not. It returns Markdown as it would stand at the top
 * level. What it prints through `state` keeps its bytes.
 */
export function setPrinter(node: Nodes, print: Printer): void {
  addHints(node, {print})
}

/** Give the items of this list another marker, which mdast has no field for. */
export function setMarker(list: List, marker: '-' | '*' | '+' | '.' | ')'): void {
  addHints(list, {marker})
}
