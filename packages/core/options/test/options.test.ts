import {expect, test} from 'vitest'
import {option, parsePairs, readOptions, resolveOptions, splitList} from '../src/index.ts'

const declarations = {
  style: option.choice('', ['aligned', 'compact'], 'aligned'),
  maxWidth: option.integer('', undefined),
  fill: option.boolean('', false),
  names: option.list(''),
  measure: option.callback('')
}
const read = (text) => readOptions(declarations, parsePairs(text), 'demo')

test('values, quoted values, flags and kebab-case', () => {
  expect(read(`style=compact\n max-width = 8 fill names="a, 'b, c', #4"`)).toEqual({
    style: 'compact',
    maxWidth: 8,
    fill: true,
    names: ['a', 'b, c', '#4']
  })
})

test('a list keeps apostrophes and empty items', () => {
  expect(splitList("What's new, , 'It's, so',")).toEqual(["What's new", '', "It's, so", ''])
})

test.each([
  ['stile=compact', 'Unknown option `stile` in `demo`. Did you mean `style`?'],
  ['style=compat', 'expected `aligned` or `compact`. Did you mean `compact`?'],
  ['maxWidth=0', 'Unexpected `0` for `maxWidth` in `demo`, expected a whole number of 1 or more.'],
  ['style', 'Unexpected missing value for `style`'],
  ['names="a', 'closing quote missing'],
  ['fill fill', 'Unexpected second `fill`'],
  ['measure=x', 'Unknown option `measure`'],
  ['__proto__=x', 'Unknown option `__proto__`']
])('%s is refused', (text, message) => {
  expect(() => read(text)).toThrow(message)
})

test('defaults fill in what is missing or undefined', () => {
  expect(resolveOptions(declarations, {style: undefined, fill: true}, 'demo')).toMatchObject({
    style: 'aligned',
    fill: true
  })
})
