import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {openEditor} from '../../../../test/support/editor.ts'
import {runs} from '../../../../test/support/thorough.ts'

const tight = {'tidymark.config.json': {alignTables: {style: 'tight'}}}
const lines = (text) => `${text.replaceAll(' / ', '\n')}\n`

describe('table commands', () => {
  test('each does what it says, with cells as typed', async () => {
    const {open} = await openEditor(tight)
    const table = lines('|a|b| / |-|-:| / |__x__|1‸0| / |a\\|b|9|')
    const expected = {
      nextCell: '|a|b| / |---|---:| / |__x__|10| / |‸a\\|b‸|9|',
      previousCell: '|a|b| / |---|---:| / |‸__x__‸|10| / |a\\|b|9|',
      insertRowAbove: '|a|b| / |---|---:| / ||‸| / |__x__|10| / |a\\|b|9|',
      insertRowBelow: '|a|b| / |---|---:| / |__x__|10| / ||‸| / |a\\|b|9|',
      deleteRow: '|a|b| / |---|---:| / |a\\|b|‸9‸|',
      moveRowUp: '|a|b| / |---|---:| / |__x__|‸10‸| / |a\\|b|9|',
      moveRowDown: '|a|b| / |---|---:| / |a\\|b|9| / |__x__|‸10‸|',
      insertColumnLeft: '|a||b| / |---|---|---:| / |__x__|‸|10| / |a\\|b||9|',
      insertColumnRight: '|a|b|| / |---|---:|---| / |__x__|10|‸| / |a\\|b|9||',
      deleteColumn: '|a| / |---| / |‸__x__‸| / |a\\|b|',
      moveColumnLeft: '|b|a| / |---:|---| / |‸10‸|__x__| / |9|a\\|b|',
      sortAscending: '|a|b| / |---|---:| / |a\\|b|‸9‸| / |__x__|10|',
      sortDescending: '|a|b| / |---|---:| / |__x__|‸10‸| / |a\\|b|9|',
      alignCenter: '|a|b| / |---|:---:| / |__x__|‸10‸| / |a\\|b|9|',
      alignNone: '|a|b| / |---|---| / |__x__|‸10‸| / |a\\|b|9|'
    }
    for (const [name, text] of Object.entries(expected))
      expect(await open('a.md', table).run(`table.${name}`), name).toBe(lines(text))
  })

  test('Tab fills a short row, and adds a row at the end, also in a quote', async () => {
    const {open} = await openEditor()
    expect(await open('a.md', lines('a | b / -- | -- / | 😀‸')).run('table.nextCell')).toBe(
      lines('| a   | b   | / | --- | --- | / | 😀  | ‸    |')
    )
    expect(await open('a.md', '> |a‸|\r\n> |-|\r\n').run('table.nextCell')).toBe(
      '> | a   |\r\n> | --- |\r\n> | ‸    |\r\n'
    )
  })

  test('what would lose a cell is refused', async () => {
    const {open} = await openEditor()
    await expect(
      open('a.md', lines('|a‸|b| / |-|-| / |`x|y`|z|')).run('table.deleteColumn')
    ).rejects.toThrow('which cells line 3 has')
    await expect(open('a.md', 'te‸xt\n').run('table.deleteRow')).rejects.toThrow(
      'in no row of a table'
    )
  })

  test('data becomes a table, set apart from the text around it', async () => {
    const {open} = await openEditor(tight)
    expect(await open('a.md', 'Text\n‸a\tb\n*x*\t1‸\nMore\n').run('table.fromData')).toBe(
      lines('Text /  / |a|b| / |---|---:| / |\\*x\\*|1| /  / More')
    )
    expect(
      await open('a.mdx', '> See:‸\n').run('table.fromData', {text: '[{"a": "{b}"}]'})
    ).toMatch(/^> See:\n>\n> \|a\|\n> \|---\|\n> \|\\\{b\}\|\n/)
  })
})

/** Each case is the text before, the command, the text after, and what is pasted. */
async function expectAll(cases, files = tight) {
  const {open} = await openEditor(files)
  for (const [before, name, after, text] of cases)
    expect
      .soft(await open('a.md', lines(before)).run(`table.${name}`, {text}), before)
      .toBe(lines(after))
}

describe('the end of a table', () => {
  test('a line of text under a table is no row', async () => {
    const page = (await openEditor()).open('a.md', lines('|a| / |-| / |1| / A no‸te'))
    await expect(page.run('table.deleteRow')).rejects.toThrow('in no row of a table')
    await expectAll([
      ['|a|b| / |-|-| / |1|2‸| / A note', 'nextCell', '|a|b| / |---|---| / |1|2| / |‸|| / A note']
    ])
  })

  test('a new row goes above the total, also while that is out of date', () => {
    const top = '|a|n| / |---|---| / |x|1|'
    return expectAll([
      [`${top} / |y|2‸| / |Total|3|`, 'nextCell', `${top} / |y|2| / |‸|| / |Total|3|`],
      [`${top} / |y|2| / |Total|3‸|`, 'nextCell', `${top} / |y|2| / |‸|| / |Total|3|`],
      [`${top} / |y|7‸| / |**Total**|3|`, 'nextCell', `${top} / |y|7| / |‸|| / |**Total**|3|`],
      [`${top} / |y|7‸| / |Total|3|`, 'nextRow', `${top} / |y|7| / ||‸| / |Total|3|`],
      [`${top} / |Total Commander|7‸|`, 'nextCell', `${top} / |Total Commander|7| / |‸||`]
    ])
  })

  test('nextRow keeps the column, and a lone header starts a table', () =>
    expectAll([
      ['|a|b‸| / |-|-| / |1|2|', 'nextRow', '|a|b| / |---|---| / |1|‸2‸|'],
      ['|a|b| / |-|-| / |1|2‸|', 'nextRow', '|a|b| / |---|---| / |1|2| / ||‸|'],
      ['| Part | Qty‸', 'nextCell', '|Part|Qty| / |---|---| / |‸||'],
      ['Text / | Part | Qty |‸', 'nextRow', 'Text / |Part|Qty| / |---|---| / |‸||'],
      ['- a /  /   | Part | Qty‸', 'nextCell', '- a /  /   |Part|Qty| /   |---|---| /   |‸||']
    ]))

  test('an edit of a generated table is refused', async () => {
    const {open} = await openEditor({'a.csv': 'a\nx'})
    const page = open(
      'a.md',
      lines('<!-- data-table src=a.csv --> /  / |a| / |-| / |x‸| /  / <!-- /data-table -->')
    )
    await expect(page.run('table.deleteRow')).rejects.toThrow('made from a.csv')
  })
})

describe('pasting', () => {
  test('outside a table, it keeps the header, the commas, the quotes and the empty cells', () =>
    expectAll(
      [
        ['Member\r\nOakes, Ada\r\n', '|Member| / |---| / |Oakes, Ada|'],
        ['Oakes, Ada\nBell, Bo\n', '|Oakes, Ada| / |---| / |Bell, Bo|'],
        ['1,200\n3,400\n', '|1,200| / |---:| / |3,400|'],
        ['n\n10\n\n30\n', '|n| / |---:| / |10| / || / |30|'],
        ['Title\t\t\na\t\tc\n\t\t\nx\t\t\n', '|Title||| / |---|---|---| / |a||c| / |||| / |x|||'],
        ['"Dune" (1965)\t"Best"\n"a\nb"\tc\n', '|"Dune" (1965)|"Best"| / |---|---| / |a<br />b|c|'],
        ['[1]\tb\nx\ty\n', '|\\[1]|b| / |---|---| / |x|y|'],
        ['a,b\nx,"y, z"\n,\nv,w\n', '|a|b| / |---|---| / |x|y, z| / ||| / |v|w|'],
        ['a,,c\nx,,z\n', '|a||c| / |---|---|---| / |x||z|']
      ].map(([pasted, after]) => ['‸', 'fromData', after, pasted])
    ))

  test('inside a table, it fills cells from the cursor on, and adds rows and columns', () => {
    const top = '|a|b| / |---|---|'
    return expectAll([
      [
        `${top} / |1|2‸| / |3|4| / |5|6|`,
        'fromData',
        `${top} / |1|‸10‸| / |3|| / |5|30|`,
        '10\n\n30\n'
      ],
      [`${top} / |1‸|2|`, 'fromData', '|a|b|| / |---|---|---| / |‸x‸|||', 'x\t\t\n'],
      [`${top} / |1‸|2|`, 'fromData', `${top} / |‸p\\|q‸|2| / |r||`, 'p|q\nr'],
      [
        `${top} / |x‸|2| / |Total|9|`,
        'fromData',
        `${top} / |‸y‸|1| / |z|2| / |Total|9|`,
        'y\t1\nz\t2\n'
      ]
    ])
  })

  test('it fills a total that it ends on, and names the rows that it adds above one', async () => {
    const {open, told} = await openEditor(tight)
    const top = '|k|n| / |---|---|'
    const pasted = async (rows, text) => {
      const page = open('a.md', lines(`${top} / ${rows}`))
      told.length = 0
      await page.send('table.fromData', {text})
      return [page.text().trim().split('\n').slice(2).join(' / '), ...told]
    }
    const [onNumber, onName] = ['|a|‸1| / |b|2| / |Total|3|', '|‸a|1| / |b|2| / |Total|3|']
    expect(await pasted(onNumber, '10\n20\n30\n')).toEqual(['|a|10| / |b|20| / |Total|30|'])
    expect(await pasted(onName, 'x\t4\ny\t5\nTotal\t9\n')).toEqual(['|x|4| / |y|5| / |Total|9|'])
    expect(await pasted(onName, 'x\t4\ny\t5\nz\t6\nTotal\t15\n')).toEqual([
      '|x|4| / |y|5| / |z|6| / |Total|15|',
      "Added 1 row above the total. The paste's last row filled the total."
    ])
    expect(await pasted(onNumber, '4\n5\n6\n7\n')).toEqual([
      '|a|4| / |b|5| / ||6| / ||7| / |Total|3|',
      'Added 2 rows above the total. Nothing was pasted into the total.'
    ])
    expect(await pasted(onName, 'x\t4\nTotal\t4\n')).toEqual([
      '|x|4| / |Total|4| / |Total|3|',
      expect.stringContaining('another total')
    ])
    expect(await pasted('|‸id|text| / |total|number|', 'x\ny\nz\n')).toEqual([
      '|x|text| / |y|number| / |z||'
    ])
  })

  test('uneven CSV is split, or a message says why not', async () => {
    const {open, told} = await openEditor(tight)
    const made = (text) => open('a.md', lines(`‸${text}‸`)).run('table.fromData')
    expect(await made('k,n,x / a,b / c,d,e')).toBe(
      lines('|k|n|x| / |---|---|---| / |a|b|| / |c|d|e|')
    )
    expect(await made('Stock / k,n / a,b / Source: me')).toBe(
      lines('Stock /  / |k|n| / |---|---| / |a|b| / |Source: me||')
    )
    await expect(made('name,city / Ann,Paris / Bob,Austin, TX')).rejects.toThrow(
      /3 cells in the row .Bob,Austin,TX., expected 2/
    )
    expect(await made('a, b / c')).toBe(lines('|a, b| / |---| / |c|'))
    expect(told).toEqual([
      expect.stringMatching(/1 row with fewer cells.*a,b/),
      expect.stringContaining('Source: me'),
      expect.stringContaining('has one column')
    ])
  })

  test('no row of an ignored table is cut in two', async () => {
    const page = (await openEditor()).open(
      'a.md',
      lines('<!-- tidymark-ignore --> /  / |a|b| / |-|-| / |1‸|2|')
    )
    await expect(page.run('table.fromData', {text: 'x\ty'})).rejects.toThrow('cut that row in two')
  })

  test('a selection keeps its title', () =>
    expectAll([
      ['‸Stock / a,b / x,y‸', 'fromData', 'Stock /  / |a|b| / |---|---| / |x|y|'],
      [
        '‸Stock, in May /  / a\tb / x\ty‸',
        'fromData',
        'Stock, in May /  / |a|b| / |---|---| / |x|y|'
      ],
      ['‸a, b / x, y‸', 'fromData', '|a|b| / |---|---| / |x|y|'],
      [
        '‸Member / Oakes, Ada / Bell, Bo‸',
        'fromData',
        '|Member| / |---| / |Oakes, Ada| / |Bell, Bo|'
      ]
    ]))
})

describe('commands at once', () => {
  const fruit = lines('|a|b|c| / |-|-|-| / |app‸le|pear|fig| / |x|y|z|')
  const aligned = (...rows) =>
    lines(['| a     | b    | c   |', '| ----- | ---- | --- |', ...rows].join(' / '))
  const [first, second] = ['| apple | pear | fig |', '| x     | y    | z   |']

  test.each([0, 50])(
    'a second Tab goes on from the first, when changes are told after %i ms',
    async (delay) => {
      const {open, habits} = await openEditor()
      habits.delay = delay
      const page = open('a.md', fruit)
      const [, result] = await Promise.all([
        page.send('table.nextCell'),
        await page.run('table.nextCell')
      ])
      expect(result).toBe(aligned('| apple | pear | ‸fig‸ |', second))
    }
  )

  test('a command for another place in the old text is dropped', async () => {
    const page = (await openEditor()).open('a.md', fruit)
    const place = {line: 3, character: 1}
    const [, dropped] = await Promise.all([
      page.send('table.nextCell'),
      page.send('table.deleteRow', {range: {start: place, end: place}})
    ])
    expect([dropped, page.text()]).toEqual([null, aligned(first, second)])
  })

  test('a later command starts from its own cursor', async () => {
    const page = (await openEditor()).open('a.md', aligned(first, '| x     | y    | z‸   |'))
    await page.send('table.moveRowUp')
    await page.send('table.deleteRow')
    expect(page.text()).toBe(
      lines('| a   | b   | c   | / | --- | --- | --- | / | x   | y   | z   |')
    )
  })

  test('no edit is sent for a text that has changed', async () => {
    const {open, received, atOnce} = await openEditor()
    const [answer] = await atOnce(() => [
      open('a.md', fruit).send('table.nextCell'),
      open('a.md', `Typed\n\n${fruit}`)
    ])
    expect([answer.value, received]).toEqual([null, []])
  })
})

describe('random commands', () => {
  const cell = fc.constantFrom(
    '',
    'apple',
    '__x__',
    'a\\|b',
    '`c`',
    '😀',
    '日本',
    '10',
    '9',
    '&amp;',
    '[l](u)',
    'two  words'
  )
  const tables = fc
    .integer({min: 1, max: 3})
    .chain((width) =>
      fc.array(fc.array(cell, {minLength: width, maxLength: width}), {minLength: 1, maxLength: 4})
    )

  const swap = (items, from, to) => items.with(from, items[to]).with(to, items[from])
  const addRow = (rows, index) =>
    rows.toSpliced(
      index,
      0,
      rows[0].map(() => '')
    )
  const enter = (rows, row, column) => [row < rows.length ? rows : addRow(rows, row), row, column]
  const addColumn = (step) => (rows, row, column) => [
    rows.map((cells) => cells.toSpliced(column + step, 0, '')),
    row,
    column + step
  ]
  const moveRow = (step) => (rows, row, column) =>
    row > 0 && row + step > 0 && rows[row + step]
      ? [swap(rows, row, row + step), row + step, column]
      : [rows, row, column]
  const moveColumn = (step) => (rows, row, column) =>
    column + step in rows[0]
      ? [rows.map((cells) => swap(cells, column, column + step)), row, column + step]
      : [rows, row, column]
  const stay = (...state) => state
  /** What each command makes of the rows and the cursor. A command that is refused gives nothing. */
  const model = {
    nextCell: (rows, row, column) =>
      column + 1 < rows[0].length ? [rows, row, column + 1] : enter(rows, row + 1, 0),
    previousCell: (rows, row, column) =>
      column > 0 || row === 0
        ? [rows, row, Math.max(0, column - 1)]
        : [rows, row - 1, rows[0].length - 1],
    nextRow: (rows, row, column) => enter(rows, row + 1, column),
    insertRowAbove: (rows, row, column) => [addRow(rows, row || 1), row || 1, column],
    insertRowBelow: (rows, row, column) => [addRow(rows, row + 1), row + 1, column],
    deleteRow: (rows, row, column) =>
      row > 0 && [rows.toSpliced(row, 1), Math.min(row, rows.length - 2), column],
    moveRowUp: moveRow(-1),
    moveRowDown: moveRow(1),
    insertColumnLeft: addColumn(0),
    insertColumnRight: addColumn(1),
    deleteColumn: (rows, row, column) =>
      rows[0].length > 1 && [
        rows.map((cells) => cells.toSpliced(column, 1)),
        row,
        Math.min(column, rows[0].length - 2)
      ],
    moveColumnLeft: moveColumn(-1),
    moveColumnRight: moveColumn(1),
    alignCenter: stay,
    alignRight: stay,
    fromData(rows, row, column) {
      const [grown] = enter(rows, row + 1, column)
      const pasted = (cells, index) =>
        index === row
          ? cells.with(column, 'new')
          : index === row + 1
            ? cells.with(column, '')
            : cells
      return [grown.map(pasted), row, column]
    }
  }
  const names = fc.constantFrom(...Object.keys(model))
  const cases = fc.record({
    rows: tables,
    cursor: fc.tuple(fc.nat(), fc.nat()),
    batches: fc.array(fc.array(names, {minLength: 1, maxLength: 2}), {minLength: 1, maxLength: 3}),
    lastSort: fc.option(fc.constantFrom('sortAscending', 'sortDescending'), {freq: 2}),
    prefix: fc.constantFrom('', '> '),
    eol: fc.constantFrom('\n', '\r\n'),
    top: fc.constantFrom('', '\uFEFF'),
    delay: fc.constantFrom(0, 3)
  })

  test('leave every cell that they do not name as typed, also two at once', async () => {
    const {open, habits, connection, atOnce} = await openEditor()
    let count = 0
    const property = fc.asyncProperty(
      cases,
      async ({rows, cursor, batches, lastSort, prefix, eol, top, delay}) => {
        habits.delay = delay
        let state = [rows, cursor[0] % rows.length, cursor[1] % rows[0].length]
        const [above, below] = [`${top}|far|${eol}|-|${eol}${eol}`, `${eol}${eol}* __end__`]
        const typed = rows
          .map((cells, row) =>
            cells.map((text, column) =>
              row === state[1] && column === state[2] ? `${text}‸` : text
            )
          )
          .toSpliced(
            1,
            0,
            rows[0].map(() => '-')
          )
          .map((cells) => `${prefix}|${cells.join('|')}|`)
        const page = open(`${count++}.md`, above + typed.join(eol) + below)
        const shown = () => {
          const text = page.text()
          expect([text.slice(0, above.length), text.slice(-below.length)]).toEqual([above, below])
          const body = text.slice(above.length, -below.length).split(eol).toSpliced(1, 1)
          expect(body.filter((line) => !line.startsWith(`${prefix}|`))).toEqual([])
          return body.map((line) =>
            line
              .split(/(?<!\\)\|/)
              .slice(1, -1)
              .map((piece) => piece.trim())
          )
        }
        let {range} = page
        const send = (name) => page.send(`table.${name}`, {range, text: 'new\n\n'})
        for (const batch of batches) {
          const answers = await atOnce(() => batch.map(send))
          for (const [index, name] of batch.entries()) {
            const next = model[name](...state)
            expect(answers[index].status, name).toBe(next ? 'fulfilled' : 'rejected')
            state = next || state
            range = answers[index].value?.selection ?? range
          }
          expect(shown()).toEqual(state[0])
        }
        if (lastSort) await send(lastSort)
        const [header, ...body] = shown()
        expect([header, body.toSorted()]).toEqual([state[0][0], state[0].slice(1).toSorted()])
        connection.sendNotification('textDocument/didClose', {textDocument: {uri: page.uri}})
      }
    )
    await fc.assert(property, runs(100))
  })
})
