// A project that passes another tool still passes it after --init and --write, and the two tools do not undo each other.
import {readdirSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {root} from '../support/folders.ts'
import {attempt, sh} from '../support/shell.ts'

const bench = join(root, 'bench')
const bin = (name) => join(bench, 'node_modules/.bin', name)
beforeAll(() =>
  sh(bench, 'npm', 'install', '--prefix', '.', '--no-package-lock', '--prefer-offline')
)

const typed = {
  'README.md':
    '# Saw\n\n* one\n  * two\n* three\n\n| Part | Qty |\n| --- | --: |\n| 垫圈 | 3 |\n| a long name | 120 |\n',
  'docs/tight.md': '# Tight\n\n- a\n\n|a|b|\n|:-|:-:|\n|1|2|\n',
  'docs/aligned.md': '# Aligned\n\n| a | b     |\n|---|-------|\n| 1 | three |\n',
  'docs/lists.md': '# Lists\n\n- a\n- b\n\n* c\n* d\n\n1. e\n   + f\n',
  'docs/delimiter.md':
    '# Delimiter\n\n| Character | Meaning |\n| --------- | ------- |\n| Y | Yes |\n',
  'docs/wide.md': `# Wide\n\n| a | b |\n| --- | --- |\n| ${'word '.repeat(13)}| x |\n| y | ${'word '.repeat(13)}|\n`
}

/** Every 80th page of the corpus, where there is one. */
function realPages() {
  const corpus = process.env.TIDYMARK_CORPUS
  const names = corpus
    ? readdirSync(corpus, {recursive: true}).filter((name) => name.endsWith('.md'))
    : []
  const some = names.sort().filter((_, index) => index % 80 === 0)
  return some.map((name, index) => [
    `docs/real-${index}.md`,
    readFileSync(join(corpus, name), 'utf8')
  ])
}

const ours = ['MD001', 'MD004', 'MD055', 'MD056', 'MD058', 'MD060']
const markdownlint = (rules, more = {}) => ({
  files: {
    '.markdownlint.json': {
      default: false,
      ...Object.fromEntries(ours.map((id) => [id, true])),
      ...rules
    },
    ...more
  },
  check: [bin('markdownlint-cli2'), '**/*.md'],
  fix: [bin('markdownlint-cli2'), '--fix', '**/*.md']
})
const rumdl = (settings, more = {}) => ({
  files: {
    '.rumdl.toml': `${settings}`,
    'base.toml': `[global]\nenable = ${JSON.stringify(ours)}\n`,
    ...more
  },
  check: [bin('rumdl'), 'check', '--no-cache', '.'],
  fix: [bin('rumdl'), 'fmt', '--no-cache', '.']
})
const formatter = (program, files) => ({
  files,
  check: [program, '--check', '**/*.md'],
  fix: [program, '--write', '**/*.md']
})
const prettier = join(root, 'node_modules/.bin/prettier')
const dprint = (markdown) => ({
  files: {
    'dprint.json': {
      incremental: false,
      markdown,
      plugins: [join(bench, 'node_modules/@dprint/markdown/plugin.wasm')]
    }
  },
  check: [bin('dprint'), 'check'],
  fix: [bin('dprint'), 'fmt']
})

test.each(
  Object.entries({
    'markdownlint as it comes': markdownlint({}),
    'markdownlint with line lengths': markdownlint({MD013: true}),
    'markdownlint without ul-style': markdownlint({MD004: false}),
    'markdownlint, compact': markdownlint({MD004: {style: 'asterisk'}, MD060: {style: 'compact'}}),
    'markdownlint, aligned_delimiter': markdownlint({
      MD060: {style: 'compact', aligned_delimiter: true}
    }),
    'markdownlint, sublist': markdownlint({MD004: {style: 'sublist'}}),
    'markdownlint, nested': markdownlint(
      {MD004: {style: 'plus'}},
      {'docs/.markdownlint.json': {default: false, MD004: {style: 'dash'}, MD060: {style: 'tight'}}}
    ),
    'rumdl, extends': rumdl('extends = "base.toml"\n'),
    'rumdl, aligned': rumdl(
      'extends = "base.toml"\n[MD060]\nenabled = true\nstyle = "aligned"\n[MD004]\nstyle = "asterisk"\n'
    ),
    'rumdl, sublist': rumdl('extends = "base.toml"\n[MD004]\nstyle = "sublist"\n'),
    'rumdl, compact': rumdl('extends = "base.toml"\n[MD060]\nenabled = true\nstyle = "compact"\n'),
    'rumdl, tight': rumdl('extends = "base.toml"\n[MD060]\nenabled = true\nstyle = "tight"\n'),
    'rumdl, no space': rumdl(
      'extends = "base.toml"\n[MD060]\nenabled = true\nstyle = "aligned-no-space"\n'
    ),
    'Prettier without a config': formatter(prettier, {
      'package.json': {devDependencies: {prettier: '3'}}
    }),
    'Prettier, never wrapping': formatter(prettier, {'.prettierrc': 'proseWrap: never\n'}),
    oxfmt: formatter(bin('oxfmt'), {'.oxfmtrc.json': {}}),
    dprint: dprint({}),
    'dprint, asterisks': dprint({unorderedListKind: 'asterisks'})
  })
)('%s', (_, {files, check, fix}) => {
  const pages = {...typed, ...Object.fromEntries(realPages())}
  const {folder, run, read, path} = project({...pages, ...files})
  attempt(folder, ...fix)
  // The project is those pages that pass the tool.
  const {output} = attempt(folder, ...check)
  const names = Object.keys(pages).filter((name) => !output.includes(name))
  for (const name of Object.keys(pages)) if (!names.includes(name)) rmSync(path(name))
  expect(names.length).toBeGreaterThan(1)
  sh(folder, ...check)

  expect([run('--init').status, run('--write', '.').status]).toEqual([0, 0])
  const config = read('tidymark.config.json')
  const after = attempt(folder, ...check)
  expect(after.status, config + after.output).toBe(0)
  const tidied = names.map(read)
  attempt(folder, ...fix)
  run('--write', '.')
  expect(names.map(read)).toEqual(tidied)
})
