import {createNote, type Note} from '@tidymark/source'
import type {List, Nodes} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

type Printer = (state: State, info: Info) => string

export const printers: Note<Printer> = createNote('printer')
/** For a block that is right as typed, in case a later plugin changes it. */
export const printersOnceEdited: Note<Printer> = createNote('printer-once-edited')
export const markers: Note<string> = createNote('marker')

/**
 * Have `print` print this block, changed or not. It returns Markdown as it would stand at the top
 * level. What it prints through `state` keeps its bytes.
 */
export function setPrinter(node: Nodes, print: Printer): void {
  printers.set(node, print)
}

/** Give the items of this list another marker, which mdast has no field for. */
export function setMarker(list: List, marker: '-' | '*' | '+' | '.' | ')'): void {
  markers.set(list, marker)
}
