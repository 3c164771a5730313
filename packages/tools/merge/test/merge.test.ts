// The merge driver and the diff filter, with the real Git.
import {chmodSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project as builtProject, cli} from '../../../../test/support/built-command.ts'
import {project, tidymark} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'
import {attempt, sh} from '../../../../test/support/shell.ts'

const manual = readFileSync(join(root, 'docs/merging.md'), 'utf8')
const lines = (text) => `${text.replaceAll(' / ', '\n')}\n`

describe('in Git', () => {
  const table = (nut, bolt) => `# Parts\n\n|Part|Note|\n|-|-|\n|nut|${nut}|\n|bolt|${bolt}|\n`

  async function repository(name = 'my docs/a.md') {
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
    const commit = async (text) => {
      own.write(name, text)
      await own.run('--write', '.')
      git('add', '.')
      git('commit', '-m', 'a')
    }
    await commit(table('a', 'b'))
    git('checkout', '-b', 'other')
    await commit(table('a', 'much longer'))
    git('checkout', 'main')
    return {...own, git, commit}
  }

  test.each(['merge', 'rebase', 'cherry-pick'])(
    '%s',
    async (command) => {
      const {git, commit, read} = await repository()
      await commit(table('longer', 'b'))
      git(command, 'other')
      expect(read('my docs/a.md')).toBe(
        '# Parts\n\n| Part | Note        |\n| ---- | ----------- |\n| nut  | longer      |\n| bolt | much longer |\n'
      )
    },
    60_000
  )

  test('a conflict stops the merge, and a diff shows one row', async () => {
    const {git, commit, read, folder} = await repository()
    expect(git('table-diff', 'main', 'other').match(/^[-+]\|.*/gm)).toEqual([
      '-| bolt | b |',
      '+| bolt | much longer |'
    ])
    expect(git('diff', 'main', 'other')).toContain('-| bolt | b    |')
    await commit(table('x', 'y'))
    git('config', 'merge.conflictStyle', 'diff3')
    expect(attempt(folder, 'git', 'merge', 'other').status).toBe(1)
    expect(read('my docs/a.md')).toContain(
      lines(
        '| nut  | x           | / <<<<<<< ours / | bolt | y           | / ||||||| base / | bolt | b    | / ======= / | bolt | much longer | / >>>>>>> theirs'
      )
    )
  }, 60_000)

  const released = 'npx --no -- tidymark --merge %O %A %B %P'

  test.each([undefined, released])(
    'a file may be named -a.md, with the driver line %s',
    async (line) => {
      const {git, commit, read} = await repository('-a.md')
      if (line) git('config', 'merge.tidymark.driver', line)
      await commit(table('longer', 'b'))
      git('merge', 'other')
      expect(read('-a.md')).toContain('| nut  | longer      |\n| bolt | much longer |\n')
    }
  )

  test('without node_modules, Git merges the lines, with markers of the size that is set', async () => {
    const {git, commit, read, write, path, folder} = await repository()
    await commit(table('longer', 'b'))
    rmSync(path('node_modules'), {recursive: true})
    write('.git/info/attributes', '*.md conflict-marker-size=9\n')
    expect(attempt(folder, 'git', 'merge', 'other').status).toBe(1)
    expect(read('my docs/a.md')).toMatch(
      /^<{9} ours\n.*longer.*^={9}\n.*much longer.*^>{9} theirs/ms
    )
    git('merge', '--abort')
    const [, line] = /`git -c (merge\S+'.*') merge -X theirs other`/.exec(manual)
    sh(folder, 'sh', '-c', `git -c ${line} merge -X theirs other`)
    expect(read('my docs/a.md')).toContain('much longer')
  })

  test('a `git` in the repository is never run', async () => {
    const {write, path, read, folder} = await repository()
    for (const name of ['git', 'node_modules/.bin/git']) {
      write(name, `#!/bin/sh\ntouch ${path('ran')}\n`)
      chmodSync(path(name), 0o755)
    }
    for (const [name, text] of Object.entries({b: 'a\n\nb\n', o: 'O\n\nb\n', t: 'a\n\nT\n'}))
      write(name, text)
    const env = {...process.env, PATH: `.:${path('node_modules/.bin')}:${process.env.PATH}`}
    expect((await tidymark(['--merge', 'b', 'o', 't'], {cwd: folder, env})).status).toBe(0)
    expect((await tidymark(['--check', '.'], {cwd: folder, env})).status).toBe(0)
    expect([read('o'), existsSync(path('ran'))]).toEqual(['O\n\nT\n', false])
  })
})

describe('no failure leaves one side alone', () => {
  const texts = {base: 'a\n\nb\n', ours: 'O\n\nb\n', theirs: 'a\n\nT\n'}
  const args = ['--merge', 'base', 'ours', 'theirs', 'a.md']

  test('a config that ends the process', () => {
    const {run, read} = builtProject({...texts, 'tidymark.config.mjs': 'process.exit(3)'})
    expect([run(...args).status, read('ours')]).toEqual([3, 'O\n\nT\n'])
  })

  test('no Git', async () => {
    const {folder, read} = project(texts)
    const {status, stderr} = await tidymark([...args, '8', 'B', '-x', '%Y'], {
      cwd: folder,
      env: {PATH: ''}
    })
    expect([status, read('ours')]).toEqual([
      1,
      `<<<<<<<< -x\n${texts.ours}========\n${texts.theirs}>>>>>>>> theirs\n`
    ])
    expect(stderr).toContain('there is no `git`')
  })

  test.each([
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(`${text}\n\n\né\n`, 'latin1')]
  ])('%s', async (_, encode) => {
    const {run, path} = project(
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, encode(text)]))
    )
    expect([(await run(...args)).status, readFileSync(path('ours'))]).toEqual([
      0,
      encode('O\n\nT\n')
    ])
  })
})

describe('the driver', () => {
  async function merge(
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
      status: (await run('--merge', 'base', 'ours', 'theirs', 'a.md')).status,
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
    ['a new name', 'k,x,y O,1,2 b,3,4', 'k,x,y a,1,T b,3,4', 'k,x,y < O,1,2 = a,1,T > b,3,4'],
    ['a new name elsewhere', 'k,x,y O,1,2 b,3,4', 'k,x,y a,1,2 b,3,T', 'k,x,y O,1,2 b,3,T'],
    ['a stray pipe', `${base} c,5,6,7`, 'k,x,y a,1,T b,3,4', 'k,x,y a,1,T b,3,4 c,5,6,7'],
    ['a short row', 'k,x,y a,1 b,3,4', 'k,x,y a,T,2 b,3,4', 'k,x,y a,T b,3,4'],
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
  ])('%s', async (_, ours, theirs, expected) => {
    expect(await merge(table(base), table(ours), table(theirs))).toMatchObject({
      status: Number(expected.includes('<')),
      text: table(expected)
    })
  })

  test.each([
    [
      'a remark on a date whose host has changed',
      'on,host,note 2031-01-05,Ann, 2031-01-19,Cy,',
      'on,host,note 2031-01-05,Cy, 2031-01-19,Ann,',
      'on,host,note 2031-01-05,Ann, 2031-01-19,Cy,holiday'
    ],
    ['a child under another parent', 'k,v a,x ↳b,y', 'k,v a,x ↳b,y c,x ↳d,y', 'k,v a,x ↳b,y ↳e,y'],
    [
      'a row under another bold label',
      'k,v **A**,- b,y',
      'k,v **A**,- b,y **C**,- d,y',
      'k,v **A**,- b,y e,y'
    ],
    ['a total in the first row', 'k,n All,3 a,1 b,2', 'k,n All,4 a,2 b,2', 'k,n All,4 a,1 b,3'],
    ['a column of totals', 'k,x,y,sum a,1,2,3', 'k,x,y,sum a,2,2,4', 'k,x,y,sum a,1,3,4'],
    ['one code twice', 'n,v 200,a 500,b', 'n,v 200,a 429,c 500,b', 'n,v 200,a 429,d 500,b'],
    [
      'versions out of order',
      'n,v 1.2.0,a 1.1.0,b',
      'n,v 1.2.1,c 1.2.0,a 1.1.0,b',
      'n,v 1.3.0,d 1.2.0,a 1.1.0,b'
    ]
  ])('%s is a conflict', async (_, ...texts) => {
    expect(await merge(...texts.map(table))).toMatchObject({
      status: 1,
      text: expect.stringContaining('<<<')
    })
  })

  test.each([
    ['k,n a,1 b,2', 'k,n a,2 b,2', 'k,n a,1 b,2 c,3', 'k,n a,2 b,2 c,3'],
    [
      'year,n 2020,10 2021,20 2022,30 2023,40',
      'year,n 2020,11 2021,20 2022,30 2023,40',
      'year,n 2020,10 2021,20 2022,30 2023,40 2024,50',
      'year,n 2020,11 2021,20 2022,30 2023,40 2024,50'
    ]
  ])('the amounts in %s only happen to count up', async (...texts) => {
    expect(await merge(...texts.slice(0, 3).map(table))).toMatchObject({
      status: 0,
      text: table(texts[3])
    })
  })

  test('equal tables are known by the text above them', async () => {
    const [linux, mac] = ['Linux', 'Mac'].map((name) => `${name}:\n\n${table(base)}\n`)
    const edited = linux.replace('|1|', '|T|')
    const {status, text} = await merge(
      `${linux}${mac}End\n`,
      `${mac}${linux}End\n`,
      `${edited}${mac}End\n`
    )
    expect([status, text]).toEqual([0, `${mac}${edited}End\n`])
  })

  test('all else is as Git makes it, also in a quote, with CRLF and a BOM', async () => {
    const page = (title, rows, other, end) =>
      `\uFEFF${title}\n\n* a\n\n${table(rows).replace(/^\|/gm, '> |')}\n| ${other}   |\n|-|\n\ntext\n\n${end}`.replaceAll(
        '\n',
        '\r\n'
      )
    const {status, text} = await merge(
      page('A', base, 'a', 'z'),
      page('O', 'k,x,y a,O,2 b,3,4', 'a', 'z'),
      page('A', 'k,x,y a,1,2 b,T,4', 't', 'T')
    )
    expect([status, text]).toEqual([0, page('O', 'k,x,y a,O,2 b,T,4', 't', 'T')])
  })

  test('a style of its own is kept', async () => {
    const page = (a, b) =>
      lines(`| k   | v   | / |-----|:----| / | a   | ${a}   | / | b   | ${b}   |`)
    const config = {'tidymark.config.json': {alignTables: {style: 'consistent'}}}
    expect((await merge(page(1, 2), page(3, 2), page(1, 4), config)).text).toBe(page(3, 4))
  })

  test.each([
    ['both reorder', 'k a b c', 'k c a b', 'k b a c'],
    ['both replace a row', 'k a b', 'k o b', 'k t b'],
    ['a replaced row that the other deleted', 'k a b', 'k o b', 'k b'],
    ['equal rows', 'k,v a,1 a,1 b,2', 'k,v a,1 b,2', 'k,v a,1 a,T b,2'],
    ['one number twice', '#,k 1,a 2,b', '#,k 1,a 2,b 3,o', '#,k 1,a 2,b 3,t'],
    ['a row under a new label', 'g,k A,a ,b', 'g,k A,a ,b O,o', 'g,k A,a ,b ,t'],
    [
      'a row under a new section',
      'k,x,y A,, a,1,2',
      'k,x,y A,, a,1,2 O,, o,5,6',
      'k,x,y A,, a,1,2 t,7,8'
    ],
    ['a typed total', 'k,v a,1 b,2 Total,3', 'k,v a,2 b,2 Total,4', 'k,v a,1 b,3 Total,4'],
    [
      'titles that changed places',
      'k,p,q a,1,5 b,2,6',
      'k,q,p a,1,5 b,2,6',
      'k,p,q a,1,5 b,2,6 t,3,7'
    ],
    ['another item under a label', 'g,k,n A,a,u B,b,v', 'g,k,n A,o,u B,b,v', 'g,k,n A,a,T B,b,v']
  ])('with %s there is a conflict, and nothing is lost', async (_, ...rows) => {
    const {status, text} = await merge(...rows.map(table))
    expect([status, /^<{7} ours$/m.test(text)]).toEqual([1, true])
    const cells = (all) => all.split(/[ ,]/)
    for (const cell of cells(`${rows[1]} ${rows[2]}`))
      if (!cells(rows[0]).includes(cell)) expect(text).toContain(`|${cell}|`)
  })

  test('a table without names is merged where the edits are apart', async () => {
    const rows = (first, last) =>
      table(`os,cpu,ok L,x,${first} L,r,no M,x,yes M,r,no W,x,no W,r,${last}`)
    expect(await merge(rows('yes', 'no'), rows('no', 'no'), rows('yes', 'yes'))).toMatchObject({
      status: 0,
      text: rows('no', 'yes')
    })
  })

  test.each([
    [{outerPipes: 'preserve'}, 'k   | x   | y / --- | --- | --- / a   | O   | T'],
    [{style: 'consistent'}, 'k | x | y / --|---|-- / a | O | T'],
    [false, 'k | x | y / --|---|-- / a | O | T'],
    [{style: 'compact'}, '| k | x | y | / | --- | --- | --- | / | a | O | T |']
  ])('outer pipes are as alignTables: %j says', async (alignTables, expected) => {
    const page = (x, y) => lines(`k | x | y / --|---|-- / a | ${x} | ${y}`)
    const config = {'tidymark.config.json': {alignTables}}
    expect((await merge(page(1, 2), page('O', 2), page(1, 'T'), config)).text).toBe(lines(expected))
  })

  test('a table under its data is worked out again, and nothing else is tidied', async () => {
    const page = (a, c, sum) =>
      lines(
        `* x /  / \`\`\`csv table total=v / k,v / a,${a} / b,0 / c,${c} / \`\`\` /  / <!-- data-table --> /  / |k|v| / |---|---:| / |a|${a}| / |b|0| / |c|${c}| / |Total|${sum}| /  / <!-- /data-table --> /  / | a   | / |-|`
      )
    expect(await merge(page(1, 1, 2), page(2, 1, 3), page(1, 2, 3))).toMatchObject({
      status: 0,
      text: page(2, 2, 4)
    })
  })

  test('a directive sorts the merged rows', async () => {
    const page = (rows) => `<!-- format-table sort=k -->\n\n${table(rows)}`
    expect((await merge(page('k a z'), page('k a t z'), page('k a o z'))).text).toBe(
      page('k a o t z')
    )
  })

  test('contents are no conflict beside one in the text', async () => {
    const page = (a, b, text) =>
      lines(
        `<!-- table-of-contents --> /  / - [${a}](#${a}) / - [${b}](#${b}) /  / <!-- /table-of-contents --> /  / ## ${a} /  / one / two / three /  / ## ${b} /  / one / two / three / four / ${text}`
      )
    expect((await merge(page('a', 'b', 'x'), page('o', 'b', 'O'), page('a', 't', 'T'))).text).toBe(
      page('o', 't', '<<<<<<< ours / O / ======= / T / >>>>>>> theirs')
    )
  })

  test('contents under a table from data are both worked out again', async () => {
    const page = (value, title) =>
      lines(
        `\`\`\`csv table / k / ${value} / \`\`\` /  / <!-- data-table --> /  / |k| / |---| / |${value}| /  / <!-- /data-table --> /  / <!-- table-of-contents --> /  / - [${title}](#${title}) /  / <!-- /table-of-contents --> /  / ## ${title}`
      )
    expect(await merge(page('a', 'b'), page('o', 'b'), page('a', 't'))).toMatchObject({
      status: 0,
      text: page('o', 't')
    })
  })

  test('a line that looks like a marker is text, also inside a conflict', async () => {
    const page = (word, rows) => `${word}\n=======\n${word}\n\n${table(rows)}`
    const {status, text} = await merge(
      page('a', base),
      page('O', 'k,x,y a,O,2 b,3,4'),
      page('T', 'k,x,y a,1,T b,3,4')
    )
    expect([status, text]).toEqual([
      1,
      `${lines('<<<<<<< ours / O / ======= / O / ======= / T / ======= / T / >>>>>>> theirs')}\n${table('k,x,y a,O,T b,3,4')}`
    ])
  })

  test("a table inside a conflict of the text keeps each side's edits", async () => {
    const page = (word, rows) => `# ${word}\n${table(rows)}# ${word}\n`
    const [ours, theirs] = [page('O', 'k,x,y a,O,2 b,3,4'), page('T', 'k,x,y a,1,T b,3,4')]
    const {status, text} = await merge(page('a', base), ours, theirs)
    expect([status, text]).toEqual([1, `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n`])
  })

  test('a total that cannot be worked out is merged as text', async () => {
    const page = (rows) => `<!-- format-table total=v -->\n\n${table(`k,v ${rows}`)}`
    const {status, text} = await merge(
      page('a,1 b,1 Total,2'),
      page('a,$2 b,1 Total,$3'),
      page('a,1 b,€2 Total,€3')
    )
    expect([status, text]).toEqual([1, page('a,$2 b,€2 < Total,$3 = Total,€3 >')])
  })

  test.each([
    ['a deleted table', [table(base), 'None\n', table('k,x,y a,1,T b,3,4')]],
    [
      'a protected table',
      [base, 'k,x,y a,O,2 b,3,4', 'k,x,y a,1,T b,3,4'].map(
        (rows) => `<!-- tidymark-ignore -->\n\n${table(rows)}`
      )
    ],
    ['a file past a limit', ['a', 'o', 't'].map((end) => `${'>'.repeat(5000)}\n\n${end}\n`)]
  ])("with %s, the result is Git's own", async (_, texts) => {
    const {status, text, git} = await merge(...texts)
    expect([status, text]).toEqual([1, git])
  })
})
