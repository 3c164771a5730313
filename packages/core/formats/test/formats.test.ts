import {expect, test} from 'vitest'
import {readFrontMatter, readPlain} from '../src/index.ts'

test('front matter, in YAML and TOML', () => {
  const expected = {
    pairs: [
      ['title', 'A'],
      ['v', expect.objectContaining({literal: '1.10'})]
    ]
  }
  expect(readFrontMatter('\uFEFF---\r\ntitle: A\r\nv: 1.10\r\n---\r\ntext').matter).toEqual(
    expected
  )
  expect(readFrontMatter('+++\ntitle = "A"\nv = 1.10\n+++').matter).toEqual(expected)
  expect(readFrontMatter('# No front matter\n\n---\na: b\n---').matter).toEqual({pairs: []})
})

test('an error in TOML front matter has its line in the document', () => {
  expect(() => readFrontMatter('+++\na = 1\nb\n+++\n')).toThrow(expect.objectContaining({line: 3}))
})

test.each([
  ['json', '{\n  // Sizes\n  "a": {"b": [1, "2", true]},\n}'],
  ['yaml', "a:\n  b: [1, '2', True]\n"],
  ['toml', '[a]\nb = [1, "2", true]\n']
])('a config in %s gives plain values, also with a byte-order mark and CRLF', (format, text) => {
  for (const saved of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`])
    expect(readPlain(saved, format)).toEqual({a: {b: [1, '2', true]}})
})

test.each([
  ['json', '{\n"a" 1}', 'expected a colon'],
  ['yaml', 'a: 1\nb: *c', 'no anchor'],
  ['toml', 'a = 1\na = 2', 'Unexpected TOML'],
  ['yaml', 'a: 1\n<<<<<<< ours\n=======\n>>>>>>> theirs\n', 'merge conflict']
])('an error in %s has its line: %j', (format, text, cause) => {
  expect(() => readPlain(text, format)).toThrow(
    expect.objectContaining({name: 'DataError', line: 2, message: expect.stringContaining(cause)})
  )
})
