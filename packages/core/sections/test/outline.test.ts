import {remark} from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import {expect, test} from 'vitest'
import {moveSection, outline, removeSection, sortSections} from '../src/api.ts'

const processor = remark().use(remarkFrontmatter)
const titles = (tree) =>
  tree.children.map((node) => `${'#'.repeat(node.depth)}${node.children[0].value}`).join(' ')
const sample = () => processor.parse('# a\n## x\n## y\n# b\n## x\n# c')

test('outline gives titles, slugs, levels, lines and words', () => {
  const tree = processor.parse(
    "---\na: b c\n---\nIntro\n# It's *one*\n\nwell-known `code` w**or**d - 山川\n\n    more code\n## It's one\n"
  )
  expect(outline(tree)).toEqual({
    ...{title: '', slug: '', level: 0, line: 1, words: 1, totalWords: 9},
    children: [
      {
        ...{title: "It's one", slug: 'its-one', level: 1, line: 5, words: 6, totalWords: 8},
        children: [
          {
            title: "It's one",
            slug: 'its-one-1',
            level: 2,
            line: 10,
            words: 2,
            totalWords: 2,
            children: []
          }
        ]
      }
    ]
  })
})

test.each([
  ['B', {to: 'up'}, '#b ##x #a ##x ##y #c'],
  ['a > x', {to: 'down'}, '#a ##y ##x #b ##x #c'],
  ['c', {to: 'top'}, '#c #a ##x ##y #b ##x'],
  ['a', {to: 'bottom'}, '#b ##x #c #a ##x ##y'],
  ['#x-1', {before: 'y'}, '#a ##x ##x ##y #b #c'],
  ['b', {under: 'y'}, '#a ##x ##y ###b ####x #c'],
  ['a', {to: 'up'}, '#a ##x ##y #b ##x #c']
])('%s moves %j', (name, place, expected) => {
  const tree = sample()
  expect(moveSection(tree, name, place).changed).toBe(expected !== titles(sample()))
  expect(titles(tree)).toBe(expected)
})

test('sections are removed and sorted', () => {
  const tree = sample()
  removeSection(tree, 'b')
  sortSections(tree, {sort: '-alpha', deep: true})
  expect(titles(tree)).toBe('#c #a ##y ##x')
})

test('a refused move changes nothing and says why', () => {
  const tree = sample()
  expect(moveSection(tree, 'y', {after: 'c'})).toMatchObject({
    changed: false,
    messages: [{ruleId: 'unmoved-section'}]
  })
  expect(titles(tree)).toBe(titles(sample()))
})

test.each([
  ['x', {to: 'up'}, '`x` names 2 sections: "a > x" (#x, line 2), "b > x" (#x-1, line 5)'],
  ['z', {to: 'up'}, 'No section is named `z`'],
  ['a', {under: 'y'}, 'a part of itself'],
  ['a', {}, 'exactly one']
])('%s with %j throws', (name, place, message) => {
  expect(() => moveSection(sample(), name, place)).toThrow(message)
})
