import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {eventually, executablePath, openPlayground, phone} from '../support/browser.ts'
import {project} from '../support/built-command.ts'

const sections =
  '# T\n\n## Install\n\none two\n\n## Usage\n\n### Deep\n\nthree\n\n## End\n\n[a](#install)\n'
const order = (page) =>
  eventually(async () =>
    (await page.locator('.cm-line').allTextContents())
      .filter((line) => line.startsWith('## '))
      .join('')
      .replaceAll('## ', ' ')
      .trim()
  )

describe.skipIf(!executablePath)('the document view', () => {
  test('the sample shows every feature, and gives what the command gives', async () => {
    const {page, region, download} = await openPlayground({viewport: {width: 1440, height: 2000}})
    const sample = (await page.locator('.cm-line').allTextContents()).join('\n')
    expect(String((await download()).bytes)).toBe(project({'a.md': sample}).run('a.md').stdout)
    const messages = await region('Messages').textContent()
    for (const id of [
      'bullet-style',
      'table-format',
      'stale-table',
      'section-order',
      'no-skipped-heading',
      'no-broken-table'
    ]) {
      expect(messages).toContain(id)
    }
  })

  test('a sort and a move say that they keep a footer', async () => {
    const {editor, click, region} = await openPlayground()
    const text = '## B\n\n## A\n\n---\n\nFoot\n'
    await editor.fill(`<!-- reorder-sections sort=alpha -->\n\n${text}`)
    await eventually(() => region('Messages').textContent())().toContain('kept-footer')
    await click('Move A up')
    await eventually(() => region('Outline').getByRole('status').textContent())().toContain(
      'kept-footer'
    )
  })

  test('the result follows the typing, as text, diff and preview', async () => {
    const {page, editor, result, click, region} = await openPlayground()
    await editor.fill('* one\n')
    await editor.pressSequentially('* **two**')
    await result().toBe('- one\n- **two**')
    await click('Diff')
    await result().toContain('-* one\n-* **two**')
    expect(await page.getByText('2 lines changed').count()).toBe(1)
    await click('Preview')
    expect(await region('Result').locator('li strong').textContent()).toBe('two')
  })

  test.each([
    ['CRLF and a byte-order mark', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['mixed line endings', (text) => Buffer.from(text.replace('a\n', 'a\r\n'))],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')]
  ])('a download keeps %s, also after typing', async (_, encode) => {
    const {page, editor, open, result, download} = await openPlayground()
    await open(encode('é\n\n* a\n* b\n'), 'my notes.md')
    await result().toContain('- b')
    await editor.focus()
    await page.keyboard.type('x')
    await result().toContain('xé')
    expect(await download()).toEqual({name: 'my notes.md', bytes: encode('xé\n\n- a\n- b\n')})
  })

  test('a paste or a drop brings its line endings, and a copy keeps them', async () => {
    const {page, editor, paste, result, click, clipboard, source} = await openPlayground()
    await editor.press('Control+a')
    await paste('* a\r\n* b\r\n')
    await result().toBe('- a\n- b\n')
    await click('Copy result')
    await clipboard().toBe('- a\r\n- b\r\n')
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer()
      transfer.items.add(new File(['+ dropped\n'], 'b.md'))
      return transfer
    })
    await editor.dispatchEvent('drop', {dataTransfer})
    await result().toBe('- dropped\n')
    await click('Undo')
    await source().toBe('* a\n* b\n')
  })

  test('a message is marked and listed, and a click goes there', async () => {
    const {page, editor, region, source} = await openPlayground()
    await editor.fill('# a\n\n### b')
    await eventually(() => page.locator('.cm-lintRange').allTextContents())().toEqual(['### b'])
    await region('Messages')
      .getByRole('button', {name: /level 3/})
      .click()
    await page.keyboard.press('Delete')
    await source().toBe('# a\n\n## b')
  })

  test('code in a template tag stays, and the flavor decides what else is Markdown', async () => {
    const {page, editor, result} = await openPlayground()
    const text = (marker) =>
      `{% highlight diff %}\n+ a\n{% endhighlight %}\n\n!!! note\n\n    ${marker} b\n`
    await editor.fill(text('*'))
    await result().toBe(text('*'))
    await page.getByLabel('Flavor').selectOption('mkdocs')
    await result().toBe(text('-'))
  })

  test('the options amount to a config that the command takes', async () => {
    const {page, editor, result, click} = await openPlayground()
    const [input, output] = ['- a\n\n|b|\n|-|\n', '* a\n\n| b |\n| --- |\n']
    await editor.fill(input)
    await page.getByLabel('Table style').selectOption('compact')
    await page.getByLabel('Bullet', {exact: true}).selectOption('*')
    await page.getByLabel('Reorder sections').uncheck()
    await result().toBe(output)
    await click('Copy config')
    const config = await page.evaluate(() => navigator.clipboard.readText())
    expect(JSON.parse(config)).toEqual({
      alignTables: {style: 'compact'},
      normalizeBullets: {bullet: '*'},
      reorderSections: false
    })
    expect(project({'tidymark.config.json': config, 'a.md': input}).run('a.md').stdout).toBe(output)
  })

  test('the outline counts words, folds, goes to a section, and locks', async () => {
    const {page, editor, region, button, click, source} = await openPlayground()
    await editor.fill(sections)
    await eventually(() => region('Outline').locator('.words').allTextContents())().toEqual([
      '9',
      '3',
      '3',
      '2',
      '2'
    ])
    expect(await region('Outline').textContent()).toContain('9 words')
    await click('Collapse Usage')
    expect(await button('Deep').count()).toBe(0)
    await click('Expand Usage')
    await page.getByLabel('Lock').check()
    expect(await button('Move Usage up').isDisabled()).toBe(true)
    await button('Usage').press('Delete')
    await button('End').dragTo(button('Install'))
    await click('Deep')
    await page.keyboard.type('#')
    await source().toBe(sections.replace('### Deep', '#### Deep'))
  })

  test('a section moves by button, keyboard and dragging, with warnings and undo', async () => {
    const {page, editor, region, button, click, source, result, settled} = await openPlayground()
    await editor.fill(sections)
    await result().toContain('Deep')
    const steps = [
      [() => click('Move Install down'), 'Usage Install End'],
      [() => click('Move Install up'), 'Install Usage End'],
      [() => click('Move End to the top'), 'End Install Usage'],
      [() => click('Move End to the bottom'), 'Install Usage End'],
      [() => button('Install').press('Alt+ArrowDown'), 'Usage Install End'],
      [() => page.keyboard.press('Alt+ArrowDown'), 'Usage End Install'],
      [() => button('End').dragTo(button('Usage')), 'End Usage Install'],
      [() => click('Remove Install'), 'End Usage']
    ]
    for (const [act, expected] of steps) {
      await act()
      await order(page)().toBe(expected)
      await settled()
    }
    expect(await region('Outline').getByRole('status').textContent()).toContain('#install')
    for (const _ of steps) await click('Undo')
    await source().toBe(sections)
  })

  test('the focus follows a moved section whose title is repeated', async () => {
    const {page, editor, button, source, result, settled} = await openPlayground()
    const [one, two, three] = ['one', 'two', 'three'].map((text) => `## Example\n\n${text}\n`)
    const focused = eventually(() => page.evaluate('document.activeElement.id'))
    await editor.fill([one, two, three].join('\n'))
    await result().toContain('three')
    await settled()
    await button('Example').first().press('Alt+ArrowDown')
    await focused().toBe('go-example-1')
    await page.keyboard.press('Delete')
    await source().toBe([two, three].join('\n'))
    await focused().toBe('')
  })

  test('bad input gets a message, and the text stays', async () => {
    const {page, editor, open, source, result, region} = await openPlayground()
    const messages = eventually(() => region('Messages').textContent())
    await editor.fill(
      '```json table\n{"a": }\n```\n\n<!-- data-table src=a.csv -->\n<!-- /data-table -->'
    )
    await messages().toMatch(/Unexpected `}` in JSON.*has no files/)
    await open('* a\n\n<A>\n', 'b.mdx')
    await messages().toContain('invalid-mdx')
    await result().toBe('* a\n\n<A>\n')
    await open(Buffer.from('89504e470000000d', 'hex'), 'c.md')
    await page.getByText('c.md: Unexpected binary data').waitFor()
    await source().toBe('* a\n\n<A>\n')
  })

  test('the draft survives a reload, until it is cleared', async () => {
    const {page, editor, result, click} = await openPlayground()
    await editor.fill('- mine')
    await page.getByLabel('Bullet', {exact: true}).selectOption('+')
    await page.reload()
    await result().toBe('+ mine')
    await click('Clear draft')
    await page.reload()
    await result().toContain('- Rinse')
    // All that is left says that this tab is open.
    expect(await page.evaluate(() => Object.values(localStorage))).toEqual([
      '{"isOpen":true,"saved":0}'
    ])
  })

  test('"Clear draft" can be undone, with the options', async () => {
    const {page, editor, result, click} = await openPlayground()
    await editor.fill('- mine')
    await page.getByLabel('Bullet', {exact: true}).selectOption('+')
    await click('Clear draft')
    await result().toContain('- Rinse')
    await click('Restore draft')
    await result().toBe('+ mine')
    await page.reload()
    await result().toBe('+ mine')
  })

  test('each tab keeps a draft of its own', async () => {
    const first = await openPlayground()
    await first.editor.fill('first')
    await first.page.reload()
    const second = await first.openTab()
    await second.source().toBe('first')
    await second.editor.fill('second')
    for (const {page} of [second, first]) await page.reload()
    await first.source().toBe('first')
    await second.source().toBe('second')
    await second.click('Clear draft')
    await second.result().toContain('Teapot')
    for (const {page} of [second, first]) await page.reload()
    await second.source().toContain('Teapot')
    await first.source().toBe('first')
  })

  test('a grid that is too big for the storage does not stop the document from being saved', async () => {
    const {page, editor, open, click, source} = await openPlayground()
    await click('Table')
    await open(`a\n${`${'x'.repeat(5000)}\n`.repeat(1100)}`, 'big.csv', 'Open a file')
    await page.getByText('cannot store this grid').waitFor()
    await click('Document')
    await editor.fill('mine')
    await page.reload()
    await source().toBe('mine')
  })

  test('a section that is dropped on another level takes that level, and Ctrl+Z takes it back', async () => {
    const {page, editor, button, source, result} = await openPlayground()
    await editor.fill(sections)
    await result().toContain('Deep')
    await button('Deep').dragTo(button('Install'))
    const raised =
      '# T\n\n## Deep\n\nthree\n\n## Install\n\none two\n\n## Usage\n\n## End\n\n[a](#install)\n'
    await source().toBe(raised)
    await page.keyboard.press('Control+z')
    await source().toBe(sections)
    await page.keyboard.press('Control+Shift+z')
    await source().toBe(raised)
  })

  test('on a phone, the grip drags a section that has subsections', async () => {
    const {page, editor, source, result, swipe} = await openPlayground(phone)
    await editor.fill('## A\n\n## B\n\n### C\n\n## D\n')
    await result().toContain('### C')
    const grip = (slug) => page.locator(`[data-drag=${slug}] .grip`)
    await swipe(grip('b'), grip('a'))
    await result().toBe('## B\n\n### C\n\n## A\n\n## D\n')
    await swipe(grip('d'), grip('c'))
    await source().toBe('## B\n\n### D\n\n### C\n\n## A\n')
  })

  test('"Sort sections" says when a directive wins, and an unticked part keeps its settings', async () => {
    const {page, editor, region, result} = await openPlayground()
    await editor.fill('## B\n\n## A\n')
    await page.getByLabel('Sort sections').selectOption('alpha')
    await page.getByLabel('Reorder sections').uncheck()
    await result().toBe('## B\n\n## A\n')
    await page.getByLabel('Reorder sections').check()
    await result().toBe('## A\n\n## B\n')
    await editor.fill('<!-- reorder-sections sort=-alpha -->\n\n## B\n\n## A\n')
    await region('Messages').getByText('"Sort sections" has no effect').waitFor()
  })

  test('nothing in a document runs or loads, and the policy would stop it too', async () => {
    const {page, editor, click, result, region, mishaps} = await openPlayground()
    const url = 'http://127.0.0.1:9/x'
    await editor.fill(`![shown](${url}) [a](javascript:ran=1) <img src=${url} onerror="ran=1"> <script>ran=1</script>
      <iframe src=${url}></iframe> <style>@import "${url}"</style> <picture><source srcset=${url}></picture> <svg onload="ran=1">`)
    await click('Preview')
    await result().toContain('Image: shown')
    expect(
      await region('Result')
        .locator('img, script, iframe, style, source, svg, [href], [onerror]')
        .count()
    ).toBe(0)
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('script'), {text: 'ran=1'}))
    )
    expect(await page.evaluate('globalThis.ran')).toBeUndefined()
    await eventually(() => mishaps)().toEqual([expect.stringContaining('Content Security Policy')])
    mishaps.length = 0
  })

  test.each([
    ['light', 1440],
    ['dark', 1440],
    ['light', 360]
  ])('axe finds nothing serious, and nothing sticks out: %s, %i px', async (colorScheme, width) => {
    const {page, click, settled, seriousFindings} = await openPlayground({
      colorScheme,
      viewport: {width, height: 800}
    })
    for (const name of ['Move Usage up', 'Diff', 'Preview', 'Edit in grid']) {
      await click(name)
      await page.waitForTimeout(200)
      await settled()
      expect(await seriousFindings(), name).toEqual([])
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width)
    }
  })

  const long = join(process.env.TIDYMARK_CORPUS ?? '', 'public-apis/README.md')
  test.skipIf(!existsSync(long))(
    'a long document is worked on in a worker, and no keystroke is lost',
    async () => {
      const {page, editor, open, result} = await openPlayground()
      await open(readFileSync(long))
      await page.getByRole('heading', {name: 'a.md'}).waitFor()
      await editor.pressSequentially('typed while it works\n\n', {delay: 30})
      await result().toMatch(/^typed while it works\n\n/)
      expect(page.workers().length).toBe(1)
    }
  )
})
