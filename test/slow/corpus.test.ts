// Runs on any docs tree: TIDYMARK_CORPUS=path/to/docs npm run test:slow
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {lint} from 'markdownlint/sync'
import {format} from 'prettier'
import {remark} from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {visit} from 'unist-util-visit'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {loadSatteri} from '../../packages/core/parser/src/index.ts'
import remarkKeepSource, {setMarker} from '../../packages/plugins/remark-keep-source/src/index.ts'
import {project, tidymark} from '../support/built-command.ts'
import {parse, render, treeToHtml} from '../support/render.ts'
import {
  filledLines,
  linkTargets,
  outsideEdits,
  sectionShapes,
  unfolded,
  withoutFooter
} from '../support/shape.ts'

const corpus = process.env.TIDYMARK_CORPUS
const closingLine = /^[1-9][\d,]* of [\d,]+ files would change/m

describe.skipIf(!corpus)('the corpus', () => {
  let scratch: string
  let files = []
  let changed = []

  function tidyCopy(parser) {
    const cwd = join(scratch, parser)
    cpSync(corpus, cwd, {recursive: true})
    writeFileSync(
      join(cwd, 'tidymark.config.json'),
      '{"normalizeBullets": {"adjacent": "separate"}}'
    )
    expect(tidymark(['--write', '--parser', parser, '.'], {cwd})).toMatchObject({
      status: 0,
      stderr: ''
    })
    return (name) => readFileSync(join(cwd, name), 'utf8')
  }

  beforeAll(() => {
    scratch = mkdtempSync(join(tmpdir(), 'tidymark-corpus-'))
    const read = tidyCopy('satteri')
    files = readdirSync(corpus, {recursive: true})
      .filter((name) => /\.mdx?$/.test(name))
      .map((name) => {
        const before = readFileSync(join(corpus, name), 'utf8')
        return {name, isMdx: name.endsWith('x'), before, after: read(name)}
      })
    changed = files.filter(({before, after}) => before !== after)
    expect(changed.length).toBeGreaterThan(0)
  })

  afterAll(() => rmSync(scratch, {recursive: true, force: true}))

  test('every file renders as before, and only tables and bullet markers changed', () => {
    for (const {name, isMdx, before, after} of changed) {
      const tree = parse(before, isMdx)
      expect(outsideEdits(after, tree), name).toBe(outsideEdits(before, tree))
      expect(after.startsWith('\uFEFF'), name).toBe(before.startsWith('\uFEFF'))
      expect(render(after, isMdx), name).toBe(treeToHtml(tree))
    }
  })

  test('skims, folded nodes, shared walks and threads change no result', () => {
    // With a plugin, there is no skim, the whole tree is built, every step walks it, and every file is printed.
    const config = join(scratch, 'plain.mjs')
    writeFileSync(config, 'export default {plugins: [() => {}]}')
    const empty = join(scratch, 'empty.json')
    writeFileSync(empty, '{}')
    for (const [mode, cwd] of [
      ['--check', corpus],
      ['--diff', corpus],
      ['--check', join(scratch, 'satteri')]
    ]) {
      const run = (...flags) => tidymark([mode, ...flags, '.'], {cwd})
      const [plain, fast] = [run('--config', config), run('--config', empty, '--jobs', '3')]
      expect(plain.stdout + plain.stderr).toMatch(
        cwd === corpus ? closingLine : / files would change/
      )
      expect(fast.stdout).toBe(plain.stdout)
      expect([fast.stderr, fast.status]).toEqual([plain.stderr, plain.status])
    }
  })

  test('a folded tree unfolds to the one that satteri builds', async () => {
    const processors = await Promise.all(
      [false, true].map(async (isMdx) =>
        Promise.all(
          [false, true].map(async (folds) =>
            remark()
              .use(loadSatteri(isMdx, folds))
              .use(isMdx ? remarkMdx : [])
              .freeze()
          )
        )
      )
    )
    for (const {name, isMdx, before} of files) {
      const [whole, folded] = processors[Number(isMdx)].map((processor) =>
        unfolded(processor.parse(before))
      )
      expect(isDeepStrictEqual(folded, whole), name).toBe(true)
    }
  })

  test('the cache replays the same report', () => {
    const cwd = join(scratch, 'cached')
    cpSync(corpus, cwd, {recursive: true})
    const run = (...flags) => tidymark([...flags, '.'], {cwd}).stdout
    const plain = run()
    expect(plain).toMatch(closingLine)
    expect(run('--cache') === plain).toBe(true)
    // A run that works on any file saves a new cache.
    const saved = () => statSync(join(cwd, '.tidymark-cache/check')).ino
    const first = saved()
    expect([run('--cache') === plain, saved()]).toEqual([true, first])
  })

  test('a second run changes nothing', () => {
    const {stdout} = tidymark(['--write', '--format', 'json', '.'], {cwd: join(scratch, 'satteri')})
    expect(JSON.parse(stdout).filter((file) => file.changed)).toEqual([])
  })

  test('both parsers give the same output', () => {
    const read = tidyCopy('remark')
    expect(files.filter(({name, after}) => read(name) !== after).map(({name}) => name)).toEqual([])
  })

  test('Prettier has the same layout for tables whose cells it leaves alone', async () => {
    const cells = (text) =>
      text
        .replace(/ *\| */g, '|')
        .split('\n')
        .toSpliced(1, 1)
        .join()
    let compared = 0
    for (const {name, after} of changed.filter(
      (f) => !f.isMdx && !f.after.includes('prettier-ignore')
    )) {
      const text = after.replace(/^\uFEFF/, '')
      for (const {position, children} of parse(text).children.filter(
        ({type}) => type === 'table'
      )) {
        const ours = `${text.slice(position.start.offset, position.end.offset)}\n`.replaceAll(
          '\r',
          ''
        )
        const hasKeptRow = children.some(
          (row) => row.children.length !== children[0].children.length
        )
        if (hasKeptRow || position.start.column > 1 || ours.length > 8000) continue
        const theirs = await format(ours, {parser: 'markdown'})
        if (cells(ours) !== cells(theirs)) continue
        expect(ours, name).toBe(theirs)
        compared++
      }
    }
    expect(compared).toBeGreaterThan(0)
  })

  test('after Prettier, only neighbouring lists and tables with a broken row change', async () => {
    const {write, read, run} = project()
    for (const {name, isMdx, before} of files) {
      const options = {parser: isMdx ? 'mdx' : 'markdown', embeddedLanguageFormatting: 'off'}
      write(name, await format(before, options))
    }
    const report = JSON.parse(run('--check', '--format', 'json', '.').stdout)
    const unexplained = report.flatMap(({path, messages}) => {
      const has = (id, test) => messages.some(({ruleId, line}) => ruleId === id && test(line))
      const tables = []
      if (has('table-format', Boolean))
        visit(parse(read(path)), 'table', ({position}) => void tables.push(position))
      const isExplained = ({ruleId, line}) =>
        ruleId === 'bullet-style'
          ? has('merged-lists', (other) => other === line)
          : has(
              'table-column-count',
              (row) => row > line && row <= tables.find(({start}) => start.line === line).end.line
            )
      return messages
        .filter((message) => message.fixable && !isExplained(message))
        .map(({line}) => `${path}:${line}`)
    })
    expect(report.length).toBeGreaterThan(0)
    expect(unexplained).toEqual([])
  })

  test('sorting all sections loses no line, changes no block, and is stable', () => {
    const cwd = join(scratch, 'sorted')
    cpSync(corpus, cwd, {recursive: true})
    const config = {
      reorderSections: {sort: 'alpha', deep: true},
      alignTables: false,
      normalizeBullets: false,
      lint: false
    }
    writeFileSync(join(cwd, 'tidymark.config.json'), JSON.stringify(config))
    const run = () => tidymark(['--write', '--format', 'json', '.'], {cwd})
    expect(
      JSON.parse(run().stdout).filter(({messages}) => messages.some((m) => m.severity === 'error'))
    ).toEqual([])
    let sorted = 0
    for (const {name, isMdx, before} of files) {
      const after = readFileSync(join(cwd, name), 'utf8')
      if (after === before) continue
      // A link's `-1` follows its heading, and a list of contents follows the sections.
      const plain = (text) =>
        text.replace(/(#[^\s)"]*)-\d+(?=[)"\s])/g, '$1').replace(/^( *)\d+(?=\. +\[)/gm, '$1')
      expect(filledLines(plain(after)), name).toEqual(filledLines(plain(before)))
      const trees = [before, after].map((text) => parse(text, isMdx))
      const [oldShapes, newShapes] = withoutFooter(...trees).map((tree) =>
        sectionShapes(tree)
          .filter((own) => !/\{"type":"list".*"url":"#/.test(own))
          .map(plain)
          .sort()
      )
      expect(newShapes, name).toEqual(oldShapes)
      expect(linkTargets(trees[1]), name).toEqual(linkTargets(trees[0]))
      sorted++
    }
    expect(sorted).toBeGreaterThan(0)
    expect(JSON.parse(run().stdout).filter((file) => file.changed)).toEqual([])
  })

  test("we miss nothing that markdownlint's MD001 and MD056 find", () => {
    const ours = {
      MD001: ['no-skipped-heading'],
      MD056: ['table-column-count', 'table-swallowed-text']
    }
    const report = JSON.parse(tidymark(['--check', '--format', 'json', '.'], {cwd: corpus}).stdout)
    const messages = new Map(report.map((file) => [file.path, file.messages]))
    const config = {default: false, MD001: true, MD056: true}
    const missed = []
    let found = 0
    for (const {name, before} of files.filter(({isMdx}) => !isMdx)) {
      for (const {ruleNames, lineNumber} of lint({strings: {text: before}, config}).text) {
        const isOurs = ({ruleId, line}) =>
          line === lineNumber && ours[ruleNames[0]].includes(ruleId)
        const isTemplate =
          ruleNames[0] === 'MD056' && /\{[{%]|^\s*:::/.test(before.split('\n')[lineNumber - 1])
        if (!isTemplate && !messages.get(name)?.some(isOurs)) missed.push(`${name}:${lineNumber}`)
        found++
      }
    }
    expect(missed).toEqual([])
    expect(found).toBeGreaterThan(0)
  })

  test('after --write, no rule asks for --write', () => {
    const {stdout} = tidymark(['--check', '.'], {cwd: join(scratch, 'satteri')})
    expect(stdout).toMatch(/^0 of [\d,]+ files would change/m)
    expect(stdout).not.toMatch(/--write(?! --unsafe-fixes)/)
  })

  test('keep-source gives every file back, also when it has to go through each list', () => {
    const markdown = remark().use([remarkGfm, remarkFrontmatter, remarkKeepSource])
    const mdx = markdown().use(remarkMdx)
    for (const {name, isMdx, before} of files) {
      const processor = isMdx ? mdx : markdown
      const tree = processor.parse(before)
      expect(processor.stringify(tree), name).toBe(before)
      const text = before.replace(/^\uFEFF/, '')
      visit(tree, 'list', (list) =>
        setMarker(list, /\D/.exec(text.slice(list.position.start.offset))[0])
      )
      expect(processor.stringify(tree), name).toBe(before)
    }
  })
})
