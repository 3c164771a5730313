import {limits} from '@tidymark/report/limits'
import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'

export const {depth: maxDepth, cells: maxCells, blocks: maxBlocks} = limits

function refusal(ruleId: string, reason: string, place: Point | undefined): VFileMessage {
  return Object.assign(new VFileMessage(reason, {place, ruleId, source: 'tidymark'}), {fatal: true})
}

export function isPastLimit(error: unknown): error is VFileMessage {
  return error instanceof VFileMessage && /^too-(deep|large)$/.test(error.ruleId ?? '')
}

export function tooManyBytes(): VFileMessage {
  const reason = 'Unexpected size of more than 50 MB, expected less. Split the file.'
  return refusal('too-large', reason, undefined)
}

export function tooDeep(place: Point | undefined): VFileMessage {
  const reason = `Unexpected nesting of more than ${maxDepth} levels, expected less. Flatten these quotes, lists or emphasis.`
  return refusal('too-deep', reason, place)
}

export function tooManyCells(place: Point | undefined): VFileMessage {
  const reason = 'Unexpected table of more than 5,000,000 cells, expected fewer. Split the table.'
  return refusal('too-large', reason, place)
}

export function tooManyBlocks(place: Point | undefined): VFileMessage {
  const reason =
    'Unexpected document of more than 1,000,000 paragraphs, items and other blocks, expected fewer. Split the file.'
  return refusal('too-large', reason, place)
}

export function tooManyExpressions(place: Point | undefined): VFileMessage {
  const reason =
    'Unexpected line with more than 10,000 expressions in braces, expected fewer. Break the line.'
  return refusal('too-large', reason, place)
}

export function tooDeepExpression(): VFileMessage {
  const reason =
    'Unexpected JavaScript that is nested thousands of levels deep, expected less. Shorten that chain of operators or statements.'
  return refusal('too-deep', reason, undefined)
}
