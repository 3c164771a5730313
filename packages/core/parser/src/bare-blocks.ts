import type {BareBlock} from '@tidymark/document'
import type {Records} from './records.ts'

/** The blocks and rows in document order. Nothing for a tree that may be too deep. */
export function bareBlocks(records: Records): BareBlock[] | undefined {
  return records.isTooDeep ? undefined : addBlocksIn(records, 0, [])
}

function addBlocksIn(records: Records, parent: number, blocks: BareBlock[]): BareBlock[] {
  const first = records.firstSlot(parent)
  const end = first + records.count(parent)
  for (let slot = first; slot < end; slot++) {
    const id = records.idAt(slot)
    const type = records.blockType(id) ?? ''
    const size = type === 'heading' ? records.depth(id) : records.count(id)
    blocks.push({type, start: records.start(id), end: records.end(id), size})
    if (size > 0 && type !== 'paragraph' && type !== 'tableRow' && type !== 'heading')
      addBlocksIn(records, id, blocks)
  }
  return blocks
}
