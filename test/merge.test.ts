// The merge driver and the diff filter, with the real Git.
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {cli, project, root} from './support/command.ts'
import {attempt, sh} from './support/shell.ts'

const lines = (text) => `${text.replaceAll(' / ', '\n')}\n`

describe('in Git', () => {
  const table = (nut, bolt) => `# Parts\n\n|Part|Note|\n|-|-|\n|nut|${nut}|\n|bolt|${bolt}|\n`

  function repository() {
    const manual = readFileSync(join(root, 'docs/merging.md'), 'utf8')
    const [attributes, setup] = ['text', 'sh'].map(
      (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0]
    )
    const own = project({
      '.gitattributes': attributes,
      '.gitignore': 'node_modules',
      'package.json': {}
    })
    const git = (...args) => sh(own.folder, 'git', ...args)
    mkdirSync(own.path('node_modules/.bin'), {recursive: true})
    symlinkSync(cli, own.path('node_modules/.bin/tidymark'))
    sh(
      own.folder,
      'sh',
      '-c',
      `git init -b main && git config user.name test && git config user.email test@example.com && ${setup}`
    )
    const commit = (text) => {
      own.write('my docs/a.md', text)
      own.run('--write', '.')
      git('add', '.')
      git('commit', '-m', 'a')
    }
    commit(table('a', 'b'))
    git('checkout', '-b', 'other')
    commit(table('a', 'much longer'))
    git('checkout', 'main')
    return {...own, git, commit}
  }

  test.each(['merge', 'rebase', 'cherry-pick'])(
    '%s',
    (command) => {
      const {git, commit, read} = repository()
      commit(table('longer', 'b'))
      git(command, 'other')
      expect(read('my docs/a.md')).toBe(
        '# Parts\n\n| Part | Note        |\n| ---- | ----------- |\n| nut  | longer      |\n| bolt | much longer |\n'
      )
    },
    60_000
  )

  test('a conflict stops the merge, and a diff shows one row', () => {
    const {git, commit, read, folder} = repository()
    expect(git('diff', 'main', 'other').match(/^[-+]\|.*/gm)).toEqual([
      '-| bolt | b |',
      '+| bolt | much longer |'
    ])
    commit(table('x', 'y'))
    git('config', 'merge.conflictStyle', 'diff3')
    expect(attempt(folder, 'git', 'merge', 'other').status).toBe(1)
    expect(read('my docs/a.md')).toContain(
      lines(
        '| nut  | x           | / <<<<<<< ours / | bolt | y           | / ||||||| base / | bolt | b    | / ======= / | bolt | much longer | / >>>>>>> theirs'
      )
    )
  }, 60_000)
})

describe('the driver', () => {
  function merge(
    base,
    ours,
    theirs,
    files = {'tidymark.config.json': {alignTables: {style: 'tight'}}}
  ) {
    const {run, read, folder} = project({...files, base, ours, theirs})
    const git = attempt(
      folder,
      'git',
      'merge-file',
      '-p',
      '-L',
      'ours',
      '-L',
      'base',
      '-L',
      'theirs',
      'ours',
      'base',
      'theirs'
    ).stdout
    return {
      status: run('--merge', 'base', 'ours', 'theirs', 'a.md').status,
      text: read('ours'),
      git
    }
  }
  /** `k,v a,1` is a table. */
  const table = (text) => {
    const rows = text.split(' ').map((row) => row.split(','))
    return lines(
      rows
        .toSpliced(
          1,
          0,
          rows[0].map(() => '---')
        )
        .map(
          ([first, ...rest]) =>
            ({'<': '<<<<<<< ours', '=': '=======', '>': '>>>>>>> theirs'})[first] ??
            `|${[first, ...rest].join('|')}|`
        )
        .join(' / ')
    )
  }
  const base = 'k,x,y a,1,2 b,3,4'

  test.each([
    ['cells of one row', 'k,x,y a,O,2 b,3,4', 'k,x,y a,1,T b,3,4', 'k,x,y a,O,T b,3,4'],
    ['a first cell', 'k,x,y O,1,2 b,3,4', 'k,x,y a,1,T b,3,4', 'k,x,y O,1,T b,3,4'],
    ['new rows', `${base} o,5,6 s,7,8`, `${base} s,7,8 t,9,0`, `${base} o,5,6 s,7,8 t,9,0`],
    ['a deleted row', 'k,x,y b,3,4', 'k,x,y a,1,2 b,T,4', 'k,x,y b,T,4'],
    ['a sort', 'k,x,y a,O,2 b,3,4', 'k,x,y b,3,4 a,1,2', 'k,x,y b,3,4 a,O,2'],
    [
      'a new column',
      'k,n,x,y a,5,1,2 b,6,3,4',
      'k,x,y a,1,T b,3,4 t,7,8',
      'k,n,x,y a,5,1,T b,6,3,4 t,,7,8'
    ],
    ['a dropped column', 'k,x,y a,1,O b,3,4', 'k,y a,2 b,4', 'k,y a,O b,4'],
    ['a moved and a renamed column', 'y,k,x 2,a,1 4,b,3', 'k,X,y a,1,T b,3,4', 'y,k,X T,a,1 4,b,3'],
    ['one cell', 'k,x,y a,O,2 b,3,5', 'k,x,y a,T,6 b,3,4', 'k,x,y < a,O,6 = a,T,6 > b,3,5'],
    ['new rows with one name', `${base} n,5,6`, `${base} n,5,`, `${base} < n,5,6 = n,5, >`],
    ['an edit of a deleted row', 'k,x,y b,3,O', 'k,x,y a,T,2 b,3,4', 'k,x,y < = a,T,2 > b,3,O'],
    ['an edit of a deleted column', 'k,y a,2 b,4', 'k,x,y a,T,2 b,3,4', 'k,y < a,2 = a,2,T > b,4']
  ])('%s', (_, ours, theirs, expected) => {
    expect(merge(table(base), table(ours), table(theirs))).toMatchObject({
      status: Number(expected.includes('<')),
      text: table(expected)
    })
  })

  test('all else is as Git makes it, also in a quote, with CRLF and a BOM', () => {
    const page = (title, rows, other, end) =>
      `\uFEFF${title}\n\n* a\n\n${table(rows).replace(/^\|/gm, '> |')}\n| ${other}   |\n|-|\n\ntext\n\n${end}`.replaceAll(
        '\n',
        '\r\n'
      )
    const {status, text} = merge(
      page('A', base, 'a', 'z'),
      page('O', 'k,x,y a,O,2 b,3,4', 'a', 'z'),
      page('A', 'k,x,y a,1,2 b,T,4', 't', 'T')
    )
    expect([status, text]).toEqual([0, page('O', 'k,x,y a,O,2 b,T,4', 't', 'T')])
  })

  test('a style of its own is kept', () => {
    const page = (a, b) =>
      lines(`| k   | v   | / |-----|:----| / | a   | ${a}   | / | b   | ${b}   |`)
    const config = {'tidymark.config.json': {alignTables: {style: 'consistent'}}}
    expect(merge(page(1, 2), page(3, 2), page(1, 4), config).text).toBe(page(3, 4))
  })

  test.each([
    ['both reorder', ['k a b c', 'k c a b', 'k b a c'].map(table)],
    ['both replace a row', ['k a b', 'k o b', 'k t b'].map(table)],
    ['a replaced row that the other deleted', ['k a b', 'k o b', 'k b'].map(table)],
    ['equal rows', ['k,v a,1 a,1 b,2', 'k,v a,1 b,2', 'k,v a,1 a,T b,2'].map(table)],
    [
      'a stray pipe',
      [`${base} c,5,6,7`, 'k,x,y a,O,2 b,3,4 c,5,6,7', 'k,x,y a,1,T b,3,4 c,5,6,7'].map(table)
    ],
    ['a deleted table', [table(base), 'None\n', table('k,x,y a,1,T b,3,4')]],
    [
      'a protected table',
      [base, 'k,x,y a,O,2 b,3,4', 'k,x,y a,1,T b,3,4'].map(
        (rows) => `<!-- tidymark-ignore -->\n\n${table(rows)}`
      )
    ],
    ['a file past a limit', ['a', 'o', 't'].map((end) => `${'>'.repeat(5000)}\n\n${end}\n`)]
  ])("with %s, the result is Git's own", (_, texts) => {
    const {status, text, git} = merge(...texts)
    expect([status, text]).toEqual([1, git])
  })
})
