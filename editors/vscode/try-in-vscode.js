// node editors/vscode/try-in-vscode.js FOLDER
// Uses tidymark.vsix in a real VS Code, and takes the picture for the manual. FOLDER is what set-up-code-server.sh made.
import assert from 'node:assert/strict'
import {execFileSync, spawn} from 'node:child_process'
import {on, once} from 'node:events'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {chromium} from 'playwright-core'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'tidymark-vscode-'))
const project = join(scratch, 'saw')
const file = join(project, 'README.md')
for (const folder of ['saw/node_modules', 'data/User'])
  mkdirSync(join(scratch, folder), {recursive: true})
symlinkSync(root, join(project, 'node_modules/tidymark'))
writeFileSync(file, '# Saw\n\n|Part|Qty|\n|-|-:|\n|Blade|2|\n\n### Install\n\n* Unpack it\n')
writeFileSync(join(project, 'page.mdx'), '* [Saw](README.md)\n')
writeFileSync(join(project, 'report.qmd'), '| Part | Qty')
const settings = {
  'workbench.startupEditor': 'none',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.fontSize': 16,
  'extensions.autoCheckUpdates': false,
  '[markdown]': {'editor.defaultFormatter': 'tidymark.tidymark', 'editor.formatOnSave': true}
}
writeFileSync(join(scratch, 'data/User/settings.json'), JSON.stringify(settings))

const codeServer = [
  resolve(process.argv[2], 'out/node/entry.js'),
  '--user-data-dir',
  join(scratch, 'data'),
  '--extensions-dir',
  join(scratch, 'extensions'),
  '--config',
  join(scratch, 'config.yaml')
]
const env = {...process.env, EXTENSIONS_GALLERY: '{}'}
execFileSync(
  process.execPath,
  [...codeServer, '--install-extension', join(root, 'tidymark.vsix')],
  {env}
)
const flags = [
  '--bind-addr',
  '127.0.0.1:0',
  '--auth',
  'none',
  '--disable-telemetry',
  '--disable-update-check'
]
const server = spawn(process.execPath, [...codeServer, ...flags], {env})
const browser = await chromium.launch({executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium'})
const page = await browser.newPage({
  viewport: {width: 900, height: 480},
  permissions: ['clipboard-read', 'clipboard-write']
})
page.setDefaultTimeout(90_000)

try {
  let url
  for await (const [chunk] of on(server.stdout, 'data', {close: ['end']})) {
    url = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk)?.[0]
    if (url) break
  }
  await page.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => route.abort()
  )
  await page.goto(`${url}/?folder=${project}`)
  await use()
} catch (error) {
  await page.screenshot({path: join(tmpdir(), 'tidymark-vscode-failure.png')})
  throw error
} finally {
  await browser.close()
  server.kill()
  await once(server, 'exit')
  rmSync(scratch, {recursive: true, force: true})
}

async function use() {
  const {keyboard} = page
  const shows = (text) => page.locator('.view-line', {hasText: text}).first().waitFor()
  const pause = () => page.waitForTimeout(1500)
  const palette = async (text) => {
    await keyboard.press('F1')
    await page.locator('.quick-input-box input').fill(text)
    await pause()
    await keyboard.press('Enter')
    await pause()
  }
  const open = async (name) => {
    await palette('>File: Focus on Files Explorer')
    await page.getByRole('treeitem', {name}).first().dblclick()
    await pause()
  }

  await page.getByRole('button', {name: /^No, I don't trust/}).click()
  await page.getByRole('treeitem', {name: 'README.md'}).dblclick()
  await page.getByText('tidymark starts once you trust').first().waitFor()
  console.log('In an untrusted workspace it explains itself.')
  await palette('>Workspaces: Manage Workspace Trust')
  await page
    .getByRole('button', {name: /^Trust/})
    .first()
    .click()
  await pause()
  await page.getByRole('tab', {name: /README/}).click()
  await page.locator('.squiggly-warning').first().waitFor({state: 'attached'})
  await palette('>Notifications: Clear All')
  await palette('>View: Toggle Primary Side Bar')
  console.log('Diagnostics are shown.')

  await palette(':5:8')
  await keyboard.press('Tab')
  await shows(/^\|\s+\|\s+\|$/)
  await pause()
  await keyboard.type('Handle')
  await keyboard.press('Tab')
  await shows(/Handle\s\|/)
  await pause()
  await keyboard.type('1')
  await palette('>tidymark: Sort by this column')
  console.log('Tab adds a row and goes to the next cell, and the palette sorts.')

  await palette(':8:6')
  await keyboard.press('Control+.')
  await page.getByText('Raise to level 2').waitFor()
  await pause()
  await page.screenshot({path: join(root, 'docs/vscode.png')})
  await keyboard.press('Enter')
  await shows(/^##\sInstall/)
  console.log('A quick fix raises the heading.')

  await keyboard.press('Control+End')
  await page.evaluate(() => navigator.clipboard.writeText('a\tb\nx\ty'))
  await palette('>tidymark: Paste as table')
  await shows(/^\|\sx/)
  await keyboard.press('Control+s')
  await shows(/^-\sUnpack/)
  await pause()
  assert.equal(
    readFileSync(file, 'utf8'),
    '# Saw\n\n| Part   | Qty |\n| ------ | --: |\n| Handle |   1 |\n| Blade  |   2 |\n\n## Install\n\n- Unpack it\n\n| a   | b   |\n| --- | --- |\n| x   | y   |\n'
  )
  console.log('A table is pasted, and saving formats.')

  await open('report.qmd')
  await keyboard.press('End')
  await pause()
  for (const [key, text] of [
    ['Tab', 'Nut'],
    ['Enter', 'Bolt'],
    ['End', ''],
    ['Enter', 'Out']
  ]) {
    await keyboard.press(key)
    await pause()
    await keyboard.type(text)
    await keyboard.press('Escape')
    await pause()
  }
  await keyboard.press('Control+s')
  await pause()
  assert.match(
    readFileSync(join(project, 'report.qmd'), 'utf8').replace(/ +/g, ''),
    /^\|Part\|Qty\|\n[|-]+\n\|Nut\|\|\n\|Bolt\|\|\nOut$/
  )
  console.log('In Quarto, Tab starts a table, and Enter adds a row or leaves the table.')

  await open('page.mdx')
  await page.locator('.squiggly-warning').first().waitFor({state: 'attached'})
  console.log('MDX is served with no other extension.')

  await page.getByRole('treeitem', {name: 'README.md'}).click()
  await keyboard.press('F2')
  await keyboard.type('manual')
  await keyboard.press('Enter')
  await page.getByRole('button', {name: 'OK', exact: true}).click()
  await page.getByRole('tab', {name: /page\.mdx/}).click()
  await shows(/\(manual\.md\)/)
  console.log('A link follows a file that is renamed.')
}
