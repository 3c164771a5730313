// A web address in text. GFM links it as it stands, so an escape inside it would show.
import type {Around, Spelling} from './escapes.ts'

const runs = /(?:https?:\/\/|www\.)\S*(?:\s$)?/gi
const openings = /https?:|www\./gi
const host = String.raw`^(?:https?:\/\/|www\.)[a-z\d-]+(?:\.[a-z\d-]+)*(?::\d+)?`
const leadingAddress = new RegExp(String.raw`${host}(?:[/?#][^\s<>"\x60\p{Cc}]*)?`, 'iu')
/** Only a syntax extension has a meaning for its signs, and GFM finds the address first. */
const plainAddress = new RegExp(String.raw`${host}(?:[/?#][\w./?#&=%+:,@~-]*)?$`, 'i')
/** No engine takes one of these for a sign between `<` and `>`, unless its flavor says so. */
const autolink =
  /^(?:https?:\/\/[\w./?#&=%+:,@~!()-]+|[a-z\d][\w.+-]*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]+)$/i

export interface Address {
  start: number
  end: number
}

export function fitsAutolink(text: string, {changedAutolinks}: Spelling, around: Around): boolean {
  return !around.lacksAutolinks && autolink.test(text) && !changedAutolinks?.test(text)
}

/**
 * The addresses that have to be written as links. One that needs no escape stays bare. What is no proper address, or
 * cannot be a link here, gets one more sign, as in `https\://{host}`, so that GFM does not link it.
 */
export function findLinks(
  text: string,
  signs: Set<number>,
  flavor: Spelling,
  around: Around
): Address[] {
  const links: Address[] = []
  if (signs.size === 0 && !around.after && !flavor.changesBareAddresses && !/[_~]/.test(text))
    return links
  for (const {0: run, index: start} of text.matchAll(runs)) {
    const inside = Array.from(
      {length: signs.size > 0 ? run.length : 0},
      (_, at) => start + at
    ).filter((at) => signs.has(at))
    const before = text[start - 1] ?? ' '
    const standsApart = before === ' ' && !signs.has(start - 1)
    const isHarmless = (at: number): boolean =>
      Boolean(around.extensions?.includes(text.charAt(at)))
    if (inside.length > 0 && standsApart && plainAddress.test(run) && inside.every(isHarmless))
      for (const at of inside.splice(0)) signs.delete(at)
    const touchesNext = start + run.length === text.length && /[^\s<]/.test(around.after ?? '')
    const isChanged = flavor.changesBareAddresses && flavor.changedAutolinks?.test(run)
    // GFM leaves a last `_` out of the link.
    if (inside.length === 0 && !touchesNext && !isChanged && !/[_~][.,;:!?)]*$/.test(run)) continue

    const address = around.isInCode || /[\p{L}\p{N}\]]/u.test(before) ? '' : addressAt(run)
    if (address) links.push({start, end: start + address.length})
    if (address && /[!\\]/.test(before)) signs.add(start - 1)
    // In `_a_www.a.com`, the second `_` is inside a word only until a `[` follows it.
    for (let at = start - 1; address && text[at] === '_'; at--) signs.add(at)
    if (address && run[address.length] === '{') signs.add(start + address.length)
    for (const {0: opening, index} of run.matchAll(openings))
      if (index >= address.length) signs.add(start + index + opening.length - 1)
  }
  return links
}

/** Without the punctuation of the sentence around it. */
function addressAt(run: string): string {
  const [address = ''] = leadingAddress.exec(run) ?? []
  // In `https://a_b.example`, the host goes on.
  if (/^[\p{L}\p{N}_@{-]|^\.\S/u.test(run.slice(address.length))) return ''
  let surplus = address.split(')').length - address.split('(').length
  let end = address.length
  while (/[.,;:!?']/.test(address.charAt(end - 1)) || (address[end - 1] === ')' && surplus-- > 0))
    end--
  return address.slice(0, end)
}
