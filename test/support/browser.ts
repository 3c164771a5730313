import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, expect, onTestFinished} from 'vitest'
import {launchChromium} from './chromium.js'
import {root} from './folders.ts'

export {executablePath} from './chromium.js'

export const phone = {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true}

const pagePath = join(root, 'dist/playground.html')
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const patience = 30_000
let browser
afterAll(() => browser?.close())

/** The built page in a new profile. The test fails on any request, error or breach of the policy. */
export async function openPlayground(options = {}) {
  browser ??= await launchChromium()
  const context = await browser.newContext({
    viewport: {width: 1440, height: 900},
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options
  })
  const url = pathToFileURL(pagePath).href
  const mishaps = []
  context.on(
    'request',
    (request) =>
      request.url() === url || /^(blob|data):/.test(request.url()) || mishaps.push(request.url())
  )
  onTestFinished(async () => {
    await context.close()
    expect(mishaps).toEqual([])
  })
  return openTab(context, url, mishaps)
}

async function openTab(context, url, mishaps) {
  const page = await context.newPage()
  page.on('pageerror', (error) => mishaps.push(error.message))
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()))
  page.setDefaultTimeout(patience)
  await page.goto(url)

  const button = (name) => page.getByRole('button', {name, exact: true})
  const region = (name) => page.getByRole('region', {name, exact: true})
  const settled = () => page.locator('[aria-label=Result][aria-busy=false]:visible').waitFor()
  await settled()
  return {
    page,
    mishaps,
    button,
    region,
    settled,
    openTab: () => openTab(context, url, mishaps),
    /** Drag with a finger, from the middle of one element to the middle of another. */
    async swipe(from, to) {
      await from.evaluate((element) => element.scrollIntoView({block: 'center'}))
      const [start, end] = (await Promise.all([from.boundingBox(), to.boundingBox()])).map(
        ({x, y, width, height}) => ({x: x + width / 2, y: y + height / 2})
      )
      const session = await context.newCDPSession(page)
      const touch = (type, ...touchPoints) =>
        session.send('Input.dispatchTouchEvent', {type, touchPoints})
      await touch('touchStart', start)
      for (const share of [0.25, 0.5, 0.75, 1])
        await touch('touchMove', {x: start.x, y: start.y + (end.y - start.y) * share})
      await touch('touchEnd')
    },
    editor: page.getByRole('textbox', {name: 'Markdown'}),
    click: (name) => button(name).click(),
    result: eventually(() => region('Result').textContent()),
    /** Of the editor, where all of it is in sight. */
    source: eventually(async () => (await page.locator('.cm-line').allTextContents()).join('\n')),
    async open(content, name = 'a.md', opener = 'Open') {
      const chooser = page.waitForEvent('filechooser')
      await button(opener).click()
      await (await chooser).setFiles({name, mimeType: 'text/plain', buffer: Buffer.from(content)})
    },
    async paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      await page.keyboard.press('Control+v')
    },
    clipboard: eventually(() => page.evaluate(() => navigator.clipboard.readText())),
    async download() {
      const [file] = await Promise.all([page.waitForEvent('download'), button('Download').click()])
      return {name: file.suggestedFilename(), bytes: readFileSync(await file.path())}
    },
    async seriousFindings() {
      await page.evaluate(axe)
      const {violations} = await page.evaluate('axe.run()')
      return violations
        .filter(({impact}) => impact === 'serious' || impact === 'critical')
        .map(({id, nodes}) => `${id}: ${nodes.map(({html}) => html.slice(0, 100))}`)
    }
  }
}

/** Gives an `expect` that waits for the page. */
export function eventually(read) {
  return () => expect.poll(read, {timeout: patience})
}
