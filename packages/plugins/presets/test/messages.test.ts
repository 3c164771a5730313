import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkRehype from 'remark-rehype'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import tidymarkLint from '../../../tools/remark/src/lint.ts'
import dataTables from '../../remark-data-tables/src/index.ts'
import reorderSections from '../../remark-reorder-sections/src/index.ts'

const fence = '```csv table\na\n1\n```\n\n'
const sort = '<!-- reorder-sections sort=alpha -->\n\n'
const moved = `${sort}## A\n\n${fence}## C\n\n#### Skip\n\nbad\n\n## B\n`
const lint = [tidymarkLint, {'stale-table': false, 'section-order': false}]
const noBad = () => (tree, file) =>
  visit(tree, 'text', (node) => {
    if (node.value === 'bad')
      file.message('Bad', {place: node.position, source: 'remark-lint', ruleId: 'no-bad'})
  })
const said = (text, ...plugins) =>
  remark()
    .use(plugins)
    .processSync(text)
    .messages.map(({line, ruleId}) => `${line} ${ruleId}`)

describe.each([
  ['format', [tidymark]],
  ['build', [tidymarkBuild]],
  ['single plugins', [reorderSections, dataTables]]
])('with %s', (_, ours) => {
  const both = ['12 no-skipped-heading', '14 no-bad']

  test('no message is lost, whichever comes first', () => {
    expect(said(moved, lint, noBad, ...ours)).toEqual(both)
    expect(said(moved, ...ours, lint, noBad)).toEqual(both)
  })

  test('nor in front of rehype', () => {
    expect(said(moved, lint, noBad, ...ours, remarkRehype, rehypeStringify)).toEqual(both)
  })

  test('`lint disable` covers what it covered as typed', () => {
    const text = `${sort}## B\n\nbad\n\n<!--lint disable no-bad-->\n\nbad\n\n<!--lint enable no-bad-->\n\nok\n\n## A\n\n<!--lint ignore no-bad-->\n\nbad\n\nbad\n`
    expect(said(text, lint, noBad, ...ours)).toEqual(['5 no-bad', '21 no-bad'])
  })

  test('what another plugin removes stays away', () => {
    const drop = () => (_, file) => {
      file.messages = file.messages.filter(({line}) => line !== 1)
    }
    expect(said(`bad\n\n${fence}bad\n`, lint, noBad, ...ours, drop)).toEqual(['8 no-bad'])
  })
})

test('a message in a last section that is omitted stays', () => {
  expect(
    said('## A\n\n## B\n\n<!-- omit-section -->\n\nbad\n', lint, noBad, tidymarkBuild)
  ).toEqual(['7 no-bad'])
})

test('the lint preset takes a whole config, and its rules follow the other parts', () => {
  const config = {normalizeBullets: {bullet: '*'}, lint: {'no-skipped-heading': false}}
  expect(said('# a\n\n### b\n\n* c\n\nd\n\n- e\n', [tidymarkLint, config])).toEqual([
    '9 bullet-style'
  ])
})
