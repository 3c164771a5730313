import fc from 'fast-check'
import {util} from 'prettier'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {displayWidth} from '../src/render/index.ts'

test.each([
  ['abc', 3],
  ['山川', 4],
  ['ｶﾅ', 2],
  ['e\u0301', 1],
  ['👨‍👩‍👧', 2],
  ['🇧🇷', 2],
  ['1️⃣', 2],
  ['❤️', 2],
  ['❤', 1],
  ['𠮷', 2]
])('%s is %i wide', (text, width) => {
  expect(displayWidth(text)).toBe(width)
})

test('ambiguous characters are wide on request', () => {
  expect([displayWidth('±→↔a'), displayWidth('±→↔a', true)]).toEqual([4, 7])
})

test("every code point below the last planes has Prettier's width", () => {
  const differing = []
  for (let code = 0x80; code < 0x20100; code++) {
    const text = String.fromCodePoint(code)
    if (displayWidth(text) !== util.getStringWidth(text)) differing.push(code.toString(16))
  }
  expect(differing).toEqual([])
})

test("sequences have Prettier's width", () => {
  const part = fc.constantFrom(...'a#1山क्षि👩🏽💻☝⚠©🇧🇷', '\u200D', '\uFE0F', '\u20E3', '\u200B')
  const property = fc.property(fc.string({unit: part}), (text) => {
    expect(displayWidth(text)).toBe(util.getStringWidth(text))
  })
  fc.assert(property, runs(2000))
})
