import {describe, expect, test} from 'vitest'
import {eventually, executablePath, openPlayground, phone} from '../support/browser.ts'
import {workbook} from '../support/workbook.js'

async function openGrid(data = 'a,b\n1,2\n3,4', format = 'csv', device = {}) {
  const playground = await openPlayground(device)
  const {page, click} = playground
  await click('Table')
  await page.getByLabel('Output').selectOption(format)
  await page.getByLabel('Data to import').fill(data)
  await click('Import')
  await eventually(() => page.getByLabel('Header, column 1').inputValue())().not.toBe('Tea')
  return {...playground, cell: (name) => page.getByLabel(name, {exact: true})}
}

describe.skipIf(!executablePath)('the table view', () => {
  test('Tab, Enter and the arrow keys move, and typing edits', async () => {
    const {page, cell, result} = await openGrid()
    await cell('Header, column 1').focus()
    for (const key of [
      'Tab',
      'B',
      'Tab',
      'x',
      'Enter',
      'y',
      'ArrowRight',
      'ArrowUp',
      'z',
      'Shift+Enter',
      'w',
      'Shift+Tab',
      'F2',
      'ArrowLeft',
      '>'
    ]) {
      await page.keyboard.press(key)
    }
    await result().toBe('a,B\n>x,"z\nw"\ny,4\n')
    for (const key of ['Escape', 'Tab']) await page.keyboard.press(key)
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Output')
  })

  test('rows and columns are added, moved, removed, sorted and transposed, with undo', async () => {
    const {click, result} = await openGrid()
    for (const [name, expected] of [
      ['Move row down', 'a,b\n3,4\n1,2\n'],
      ['Sort ascending', 'a,b\n1,2\n3,4\n'],
      ['Sort descending', 'a,b\n3,4\n1,2\n'],
      ['Move row up', 'a,b\n1,2\n3,4\n'],
      ['Move column right', 'b,a\n2,1\n4,3\n'],
      ['Add column', 'b,a,\n2,1,\n4,3,\n'],
      ['Move column left', 'b,,a\n2,,1\n4,,3\n'],
      ['Remove column', 'b,a\n2,1\n4,3\n'],
      ['Add row', 'b,a\n2,1\n,\n4,3\n'],
      ['Remove row', 'b,a\n2,1\n4,3\n'],
      ['Transpose', 'b,2,4\na,1,3\n'],
      ['Undo', 'b,a\n2,1\n4,3\n']
    ]) {
      await click(name)
      await result().toBe(expected)
    }
  })

  test('each output is live, and can be copied and downloaded', async () => {
    const {page, click, result, clipboard, download} = await openGrid(
      '[{"a": "*x*|", "n": 1.50}]',
      'aligned'
    )
    await page.getByLabel('Alignment').selectOption('center')
    await result().toBe('|    a    |    n |\n| :-----: | ---: |\n| \\*x\\*\\| | 1.50 |\n')
    for (const [format, part] of Object.entries({
      compact: '| a | n |',
      text: '│ *x*| │',
      html: '>*x*|</td>',
      json: '"n": 1.50',
      csv: '*x*|,1.50'
    })) {
      await page.getByLabel('Output').selectOption(format)
      await result().toContain(part)
    }
    await click('Copy table')
    await clipboard().toBe('a,n\n*x*|,1.50\n')
    expect(await download()).toEqual({name: 'table.csv', bytes: Buffer.from('a,n\n*x*|,1.50\n')})
  })

  test('a paste from a spreadsheet grows the grid, which survives a reload', async () => {
    const {page, cell, paste, result, click} = await openGrid()
    await cell('Row 2, column 2').focus()
    await paste('x\t"two\nlines"\r\n007\t\r\n')
    await result().toBe('a,b,\n1,2,\n3,x,"two\nlines"\n,007,\n')
    await page.reload()
    await click('Table')
    await result().toContain('two<br />lines')
  })

  test('files are read as the command reads them, and bad data leaves the grid alone', async () => {
    const {page, open, result} = await openGrid('|a|b|\n|-|-|\n|**1**|x\\|y|')
    await result().toBe('a,b\n1,x|y\n')
    await open(Buffer.from('\uFEFFé\tb\r\n1,5\t2\r\n', 'utf16le'), 'sheet.txt', 'Open a file')
    await result().toBe('é,b\n"1,5",2\n')
    await open('[\n{"a": }]', 'bad.json', 'Open a file')
    await page.getByText('bad.json: Line 2: Unexpected `}`').waitFor()
    await result().toBe('é,b\n"1,5",2\n')
  })

  test('the keys lead on to the next page of a long table', async () => {
    const {page, cell, open} = await openGrid()
    await open(Array.from({length: 5000}, (_, index) => index).join('\n'), 'a.csv', 'Open a file')
    await cell('Row 100, column 1').press('ArrowDown')
    await eventually(() => page.evaluate('document.activeElement.value'))().toBe('101')
  })

  test('a table of the document goes back in its place, with untouched cells as typed', async () => {
    const {page, open, click, result, source, download, settled} = await openPlayground()
    await open('|first|\r\n|-|\r\n\r\n> |a|b|\r\n> |-|:-|\r\n> |__x__ &amp; \\||12|\r\n\r\n__end__')
    await result().toContain('first')
    await page.getByLabel('Table', {exact: true}).selectOption('1')
    await click('Edit in grid')
    await page.getByLabel('Row 1, column 2').fill('*y*|z')
    await click('Put back in document')
    const table = [
      '| a              | b      |',
      '| -------------- | :----- |',
      '| __x__ &amp; \\| | *y*\\|z |'
    ]
    await source().toBe(`|first|\n|-|\n\n> ${table.join('\n> ')}\n\n__end__`)
    await settled()
    expect(String((await download()).bytes)).toContain(`> ${table.join('\r\n> ')}\r\n`)
  })

  test('a table that the grid would harm, or that changed meanwhile, gets a message', async () => {
    const {page, editor, click, result, source} = await openPlayground()
    await editor.fill('|a|\n|-|\n|1|hidden|')
    await result().toContain('hidden')
    await click('Edit in grid')
    await page.getByText('unclear which cells line 3 has').waitFor()
    await editor.fill('|one|\n|-|')
    await result().toContain('one')
    await click('Edit in grid')
    await page.getByLabel('Header, column 1').waitFor()
    await click('Document')
    await editor.fill('|two|\n|-|')
    await click('Table')
    await click('Put back in document')
    await page.getByText('nothing is overwritten').waitFor()
    await click('Document')
    await source().toBe('|two|\n|-|')
  })

  test('a paste keeps its empty cells and its quotes, and Ctrl+Z takes it back', async () => {
    const {page, cell, paste, result, click} = await openGrid('a,b,c\n1,2,3\n4,5,6\n7,8,9')
    const before = 'a,b,c\n1,2,3\n4,5,6\n7,8,9\n'
    await cell('Row 1, column 1').focus()
    for (const [pasted, expected] of [
      ['10\r\n\r\n30\r\n', 'a,b,c\n10,2,3\n,5,6\n30,8,9\n'],
      ['x\t\t\r\n', 'a,b,c\nx,,\n4,5,6\n7,8,9\n'],
      ['"Dune" (1965)\t"Best"', 'a,b,c\n"""Dune"" (1965)","""Best""",3\n4,5,6\n7,8,9\n']
    ]) {
      await paste(pasted)
      await result().toBe(expected)
      await page.keyboard.press('Control+z')
      await result().toBe(before)
    }
    await click('Redo')
    await result().toContain('Dune')
  })

  test('text goes in at the caret of a cell under edit, and a key that drops edits says so', async () => {
    const {page, cell, paste, result, click} = await openGrid('a,b\nxy,2\nTotal,2')
    await cell('Row 1, column 1').press('F2')
    await page.keyboard.press('ArrowLeft')
    await paste('one line\n')
    await result().toBe('a,b\nxone liney,2\nTotal,2\n')
    await page.keyboard.press('Tab')
    await paste('3\n4\n5\n')
    await page.getByText('Added 2 rows above the total').waitFor()
    await page.getByLabel('header', {exact: true}).selectOption('false')
    await page.getByText('without your edits in the grid').waitFor()
    await click('Undo')
    await result().toBe('a,b\nxone liney,3\n,4\n,5\nTotal,2\n')
  })

  test('rows are dragged by mouse and by finger, and the grid can be emptied', async () => {
    const number = ({page}, row) => page.locator(`[data-drag="${row}"] th`)
    const desktop = await openGrid()
    await number(desktop, 2).dragTo(number(desktop, 1))
    await desktop.result().toBe('a,b\n3,4\n1,2\n')
    await desktop.click('Empty')
    await desktop.result().toBe(',,\n,,\n,,\n')
    const small = await openGrid(undefined, undefined, phone)
    await small.swipe(number(small, 1), number(small, 2))
    await small.result().toBe('a,b\n3,4\n1,2\n')
    expect(await small.seriousFindings()).toEqual([])
    expect(await small.page.evaluate('document.documentElement.scrollWidth')).toBe(
      phone.viewport.width
    )
  })

  test('CSV shows its guard, with a switch, and the preview is rendered', async () => {
    const {page, region, result} = await openGrid('flag,use\n--force,x')
    await result().toBe("flag,use\n'--force,x\n")
    await page.getByText("1 cell got a ' in front").waitFor()
    await page.getByLabel('Guard formulas').uncheck()
    await result().toBe('flag,use\n--force,x\n')
    await page.getByLabel('Output').selectOption('preview')
    await eventually(() => region('Result').locator('td').allTextContents())().toEqual([
      '--force',
      'x'
    ])
  })

  test('each choice that an import names is a control', async () => {
    const {page, open, click, result} = await openGrid()
    const set = async (key, value) => {
      await page.getByLabel(key, {exact: true}).fill(value)
      await page.keyboard.press('Enter')
    }
    await open('[[rows]]\na = 1\n\n[[rows]]\na = 2\n', 'a.toml', 'Open a file')
    await click('Use path rows')
    await result().toBe('a\n1\n2\n')
    const row = (text) =>
      `<sheetData><row><c t="inlineStr"><is><t>${text}</t></is></c></row></sheetData>`
    await open(workbook({One: row('first'), Two: row('second')}), 'a.xlsx', 'Open a file')
    await click('Use sheet Two')
    await result().toBe('second\n')
    await open(Buffer.from('740a610a93fa', 'hex'), 'a.csv', 'Open a file')
    await page.getByText('set `encoding`').waitFor()
    await set('encoding', 'shift_jis')
    await result().toBe('t\na\n日\n')
    await set('skip', '1')
    await result().toBe('a\n日\n')
  })

  test('of two equal tables, the right one is put back, after typing, a move and an Undo', async () => {
    const {page, editor, click, result, source, settled} = await openPlayground()
    const part = (title, cell) => `# ${title}\n\n|a|\n|---|\n|${cell}|\n`
    await editor.fill(`${part('A', 1)}\n${part('B', 1)}`)
    await page.getByLabel('Table style').selectOption('tight')
    await result().toContain('# B')
    await page.getByLabel('Table', {exact: true}).selectOption('1')
    await click('Edit in grid')
    await page.getByLabel('Row 1, column 1').fill('x')
    await click('Document')
    await click('Move B up')
    await source().toMatch(/^# B/)
    await editor.press('Control+Home')
    await page.keyboard.type('Top\n\n')
    await settled()
    for (const _ of ['once', 'after an Undo']) {
      await click('Table')
      await click('Put back in document')
      await source().toBe(`Top\n\n${part('B', 'x')}\n${part('A', 1)}`)
      await click('Undo')
      await source().toBe(`Top\n\n${part('B', 1)}\n${part('A', 1)}`)
    }
  })

  test('a generated table does not open, and a cell that would break MDX is not put back', async () => {
    const {page, open, click, result, source} = await openPlayground()
    await open(
      '```csv table\na\n1\n```\n\n<!-- data-table -->\n\n|a|\n|-|\n|1|\n\n<!-- /data-table -->'
    )
    await result().toContain('csv table\na')
    await click('Edit in grid')
    await page.getByText('Edit that data').waitFor()
    await open('|mdx|\n|-|\n|1|', 'a.mdx')
    await result().toContain('mdx')
    await click('Edit in grid')
    await page.getByLabel('Row 1, column 1').fill('<b>')
    await click('Put back in document')
    await page.getByText('nothing is changed').waitFor()
    await click('Document')
    await source().toBe('|mdx|\n|-|\n|1|')
  })
})
