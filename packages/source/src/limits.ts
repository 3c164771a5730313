import {limits} from '@tidymark/report/limits'
import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'

export const {depth: maxDepth, cells: maxCells} = limits

function refusal(ruleId: string, reason: string, place: Point | undefined): VFileMessage {
  return Object.assign(new VFileMessage(reason, {place, ruleId, source: 'tidymark'}), {fatal: true})
}

export function tooDeep(place: Point | undefined): VFileMessage {
  const reason = `Unexpected nesting of more than ${maxDepth} levels, expected less. Flatten these quotes, lists or emphasis.`
  return refusal('too-deep', reason, place)
}

export function tooManyCells(place: Point | undefined): VFileMessage {
  const reason = 'Unexpected table of more than 5,000,000 cells, expected fewer. Split the table.'
  return refusal('too-large', reason, place)
}
