import {utimesSync} from 'node:fs'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkLint from 'remark-lint'
import remarkMdx from 'remark-mdx'
import remarkToc from 'remark-toc'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import build from '../src/build.ts'
import format from '../src/format.ts'
import lint from '../src/lint.ts'

const config = 'tidymark.config.json'
const on = {config: true}
const badData = '```json table\n[}\n```\n'

/** A project, and a way to put a text through plugins as a file in it. */
function pipelineIn(files) {
  const user = project(files)
  const process = (path, value, ...plugins) =>
    remark().use(plugins).processSync({cwd: user.folder, path, value})
  const said = (...args) => process(...args).messages.map(({line, ruleId}) => `${line} ${ruleId}`)
  return {...user, process, said, written: (...args) => String(process(...args))}
}

describe('each file has its nearest config', () => {
  const files = {
    [config]: {
      normalizeBullets: {bullet: '*'},
      ignore: ['vendor'],
      plugins: ['is-not-installed'],
      overrides: [{files: 'old', normalizeBullets: false}]
    },
    [`pkg/${config}`]: {normalizeBullets: {bullet: '+'}}
  }

  test.each([
    ['a.md', '* a\n'],
    ['pkg/deep/a.md', '+ a\n'],
    ['old/a.md', '- a\n'],
    ['vendor/a.md', '- a\n'],
    [undefined, '* a\n']
  ])('%s', (path, expected) => {
    const {written, said} = pipelineIn(files)
    for (const preset of [format, build])
      expect(written(path, '- a\n', [preset, on])).toBe(expected)
    expect(said(path, '- a\n', [lint, on])).toEqual(expected === '- a\n' ? [] : ['1 bullet-style'])
  })

  test('an ignored file stays as typed, also with `keepSource: false`', () => {
    const write = (path) =>
      pipelineIn(files).written(path, '__a__', [format, {...on, keepSource: false}])
    expect([write('vendor/a.md'), write('a.md')]).toEqual(['__a__', '**a**\n'])
  })

  test('without the key, none is read', () => {
    const {written, said} = pipelineIn({[config]: 'no JSON'})
    expect([written('a.md', '* a\n', format), said('a.md', '- a\n', lint)]).toEqual(['- a\n', []])
  })

  test('a change to it is seen', () => {
    const {written, write} = pipelineIn(files)
    expect(written('a.md', '- a\n', [format, on])).toBe('* a\n')
    write(config, {normalizeBullets: {bullet: '+'}})
    expect(written('a.md', '- a\n', [format, on])).toBe('+ a\n')
  })
})

test('the options beside the key win, key by key, also over an override', () => {
  const {written, said} = pipelineIn({
    [config]: {
      ignore: ['a.md'],
      lint: {'no-skipped-heading': 'error'},
      overrides: [{files: '*', alignTables: {style: 'tight', outerPipes: 'always'}}]
    }
  })
  const compact = {...on, alignTables: {style: 'compact'}}
  expect(written('b.md', 'a|b\n-|-\n', [format, compact])).toBe('| a | b |\n| --- | --- |\n')
  const text = '# a\n\n### b\n\n* c\n'
  expect(said('b.md', text, [lint, {...on, 'bullet-style': false}])).toEqual([
    '3 no-skipped-heading'
  ])
  const ignoring = [lint, {...on, ignore: ['b.md']}]
  expect([said('a.md', '* a\n', ignoring), said('b.md', '* a\n', ignoring)]).toEqual([
    ['1 bullet-style'],
    []
  ])
})

test('a part that the config turns off has no say in how new blocks are printed', async () => {
  const text =
    '<!-- table-of-contents -->\n<!-- /table-of-contents -->\n\n## A\n\n```csv table\n山,b\n1,2\n```\n'
  const {written, run} = pipelineIn({
    [config]: {alignTables: false, normalizeBullets: false},
    'a.md': text
  })
  expect(written('a.md', text, [format, on])).toBe((await run('a.md')).stdout)
})

test('the baseline hides what it holds, in both presets, and says when there is more', () => {
  const {said} = pipelineIn({
    [config]: {},
    'tidymark.baseline.json': {version: 1, files: {'a.md': {'bullet-style': 1, 'invalid-data': 1}}}
  })
  for (const presets of [
    [lint, format],
    [format, lint]
  ]) {
    const plugins = presets.map((preset) => [preset, on])
    expect(said('a.md', `* a\n\n${badData}`, ...plugins)).toEqual([])
    expect(said('a.md', `${badData}\n${badData}`, ...plugins)).toEqual([
      '1 baseline',
      '2 invalid-data',
      '6 invalid-data'
    ])
  }
})

test.each([lint, format, build])('a bad config fails the file, and is named', (preset) => {
  for (const [content, reason] of [
    ['{', /^tidymark.config.json:1:2: /],
    [{alignTables: {stlye: 'tight'}}, /^tidymark.config.json: Unknown option `stlye`/]
  ])
    expect(() => pipelineIn({[config]: content}).process('a.md', 'a', [preset, on])).toThrow(reason)
})

describe('a JavaScript config', () => {
  const name = 'tidymark.config.mjs'
  const script = "export default {normalizeBullets: {bullet: '+'}}"

  test('counts in a synchronous run, and a change that cannot be loaded is an error', () => {
    const {written, path} = pipelineIn({[name]: script})
    expect(written('a.md', '- a\n', [format, on])).toBe('+ a\n')
    utimesSync(path(name), 1, 1)
    expect(() => written('a.md', '- a\n', [format, on])).toThrow('has changed')
  })

  test.each([lint, format])('that has to be waited for is never skipped', (preset) => {
    const {process} = pipelineIn({[name]: `await 0\n${script}`})
    expect(() => process('a.md', '- a\n', [preset, on])).toThrow(/^tidymark.config.mjs: .*`await`/)
  })
})

test('a build says that an ignored file is published whole', () => {
  const {said} = pipelineIn({[config]: {ignore: ['a.md']}})
  expect(said('a.md', '# A\n\n<!-- omit-section -->\n', [build, on])).toEqual(['1 unclear-section'])
})

describe('the lint preset', () => {
  test("reads the pipeline's syntax", () => {
    const {said} = pipelineIn({[config]: {}})
    const sorted = '::sort-list\n\n- b\n- a\n'
    expect(said('a.md', sorted, [lint, on])).toEqual([])
    expect(said('a.md', sorted, [lint, on], remarkDirective)).toEqual(['4 list-order'])
    const ignored = '{/* tidymark-ignore */}\n\n* a\n'
    expect(said('a.md', ignored, [lint, on])).toEqual(['3 bullet-style'])
    expect(said('a.md', ignored, [lint, on], remarkMdx)).toEqual([])
    expect(said('a.md', ignored, [lint, on], remarkMdx, remarkDirective)).toEqual([])
    expect(said('a.mdx', ignored, [lint, on])).toEqual([])
    expect(said('a.mdx', 'a\n\n<b\n', [lint, on])).toEqual(['4 invalid-mdx'])
  })

  test('leaves other plugins an ordinary tree, and obeys lint comments for their rules', () => {
    const {said, folder} = pipelineIn({[config]: {}})
    const value = '<!--lint ignore-->\n\na\n\n| b   |\n| --- |\n'
    const tree = remark().use(lint, on).parse({cwd: folder, value})
    expect(structuredClone(tree)).toEqual(remark().use(lint).parse(value))
    const noBlocks = () => (root, file) => {
      for (const node of root.children.slice(1)) file.message('No', node, 'remark-lint:no-blocks')
    }
    expect(said('a.md', value, [lint, on], noBlocks)).toEqual(['5 no-blocks'])
  })

  test('loses no message to remark-lint where a later plugin replaces the node', () => {
    const {said} = pipelineIn({[config]: {}})
    const text = '# A\n\n## Contents\n\n* [old](#old)\n\n## B\n'
    expect(said('a.md', text, remarkLint, [lint, on], remarkToc)).toEqual(['5 bullet-style'])
    const dropAll = () => (_, file) => void file.messages.splice(0)
    expect(said('a.md', text, remarkLint, [lint, on], dropAll)).toEqual([])
  })

  test("gives messages with the file's name and their fixes", () => {
    const [message] = pipelineIn({[config]: {}}).process('a.md', '* a\n', [lint, on]).messages
    expect(String(message)).toMatch(/^a\.md:1:1-1:4: Unexpected list marker/)
    expect(message.fix.edits).toEqual([{start: 0, end: 1, text: '-'}])
  })

  test('does not pass a tree that has no text', () => {
    const file = new VFile({cwd: project().folder})
    expect(() => remark().use(lint, on).runSync(remark().parse('* a'), file)).toThrow('`value`')
  })
})
