import {expect, test} from 'vitest'
import {readTable} from '../src/api/index.ts'
import {readFiles} from '../src/markdown/index.ts'
import {textOfCell} from '../src/model/index.ts'

/** The rows under the header. */
const shown = (text, options) =>
  JSON.parse(readTable(text, {format: 'yaml', ...options}).render('json')).map(Object.values)

test.each([
  ...['8080', '007', '1.10', '0x1F', '0o17', '1e3', '+1', '-.5', '.inf', '-.Inf', '.NaN'],
  ...['12345678901234567890123', 'true', 'False', 'null']
])('the YAML %s is bare and as typed in a nested value', (typed) => {
  const yaml = `- a: [{b: ${typed}}]`
  expect(shown(yaml)).toEqual([[`[{"b": ${typed}}]`]])
  expect(shown(yaml, {json: ['a']})).toEqual([[`[{"b":${typed}}]`]])
})

test.each([
  ['"007"', '"007"'],
  ["'true'", '"true"'],
  ['"null"', '"null"'],
  ['~', 'null'],
  ['yes', '"yes"'],
  ['1.2.3', '"1.2.3"'],
  ['2026-01-05', '"2026-01-05"'],
  ['!!str 5', '"5"'],
  ['!!str null', '"null"'],
  ['! 5', '"5"'],
  ['!!int "5"', '5'],
  ['!!float 1.10', '1.10'],
  ['!!bool true', 'true'],
  ['!!null ""', 'null'],
  ['!!int five', '"five"'],
  ['!Ref 5', '"5"'],
  ['[&n 1.50, *n]', '[1.50, 1.50]'],
  ['[&m {x: 1}, {<<: *m, y: "2"}]', '[{"x": 1}, {"x": 1, "y": "2"}]']
])('the YAML %s is %s in a nested value', (typed, json) => {
  expect(shown(`- a: [{b: ${typed}}]`)).toEqual([[`[{"b": ${json}}]`]])
})

test('a number that only TOML can spell is bare too', () => {
  expect(shown('a = [[0x1F, 1_000, inf, "7"]]', {format: 'toml'})).toEqual([
    ['a', '[[0x1F, 1_000, inf, "7"]]']
  ])
})

test('front matter keeps its types', () => {
  const read = () => '---\nports: [{n: 080, tls: true, id: "1"}]\n---\n'
  expect(readFiles([{name: 'a.md', read}], {}).rows.map((row) => row.map(textOfCell))).toEqual([
    ['[{"n": 080, "tls": true, "id": "1"}]', 'a.md']
  ])
})

test.each([
  [{json: ['b']}],
  [{json: ['B']}],
  [{json: ['#2']}],
  [{json: ['Default'], columns: ['a', 'b:Default']}],
  [{json: ['b'], columns: ['a', 'b:Default'], code: true}]
])('`json` beats `booleans` with %j', (options) => {
  expect(
    shown('- {a: true, b: true}\n- {a: false, b: false}', {booleans: ['yes', 'no'], ...options})
  ).toEqual([
    ['yes', 'true'],
    ['no', 'false']
  ])
})

test('`booleans` holds where `json` has no effect', () => {
  expect(shown('a\ntrue', {format: 'csv', json: ['a'], booleans: ['yes', 'no']})).toEqual([['yes']])
})
