// From a key to the next frame in the playground, while its worker tidies the document.
import {executablePath, launchChromium} from '../test/support/chromium.js'

const section = `## Part\n\nSome *words* and a [link](a.md).\n\n* one\n* two\n\n|Name|Meaning|\n|-|-|\n${'|`name`|What it does, in a few words|\n'.repeat(20)}\n`

async function measure(browser, bytes) {
  const page = await browser.newPage()
  await page.goto(new URL('../dist/playground.html', import.meta.url).href)
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', {name: 'Open', exact: true}).click()
  const buffer = Buffer.from(section.repeat(bytes / section.length))
  await (await chooser).setFiles({name: 'a.md', mimeType: 'text/plain', buffer})
  const result = page.locator('[aria-label=Result][aria-busy=false]:visible')
  await result.getByText('What it does').first().waitFor()
  await page.evaluate(() => {
    globalThis.delays = []
    const note = ({timeStamp}) =>
      requestAnimationFrame(() =>
        setTimeout(() => globalThis.delays.push(performance.now() - timeStamp))
      )
    addEventListener('keydown', note, true)
  })
  const editor = page.getByRole('textbox', {name: 'Markdown'})
  for (let burst = 0; burst < 8; burst++) {
    await editor.pressSequentially('twenty keys in a row', {delay: 80})
    await page.waitForTimeout(600)
  }
  await result.getByText('in a row'.concat('twenty keys in a row'.repeat(7))).waitFor()
  const delays = (await page.evaluate('delays')).sort((a, b) => a - b)
  await page.close()
  return [0.5, 0.95, 1].map((share) => delays[Math.ceil(share * delays.length) - 1])
}

export default async function () {
  if (!executablePath) return console.log('\nplayground: skipped, because Chromium is not on PATH.')
  const browser = await launchChromium()
  try {
    console.log(
      '\nFrom a key to its frame\n\n| Document | Median | 95% | Slowest |\n| - | -: | -: | -: |'
    )
    for (const bytes of [2000, 250_000]) {
      const times = await measure(browser, bytes)
      console.log(
        `| ${bytes / 1000} kB | ${times.map((ms) => `${ms.toFixed(0)} ms`).join(' | ')} |`
      )
    }
  } finally {
    await browser.close()
  }
}
