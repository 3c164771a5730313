// From an edit to its diagnostics and to a formatting answer, in a document of tables.
import {execFileSync} from 'node:child_process'
import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {markdownTable} from '../dist/table.js'
import {startServer} from '../test/support/language-client.js'
import {cli, peer, timeProcess} from './measure.js'

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1]
const megabytesOf = ({pid}) =>
  Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', pid])) / 1024)

function document() {
  let text = '# Options\n'
  for (let table = 0; text.length < 250_000; table++) {
    const rows = Array.from({length: 25}, (_, i) => ({
      Description: `What option ${i} does, with a [link](#part-${table})`,
      Name: `\`part${table}.option${i}\``,
      Default: `\`${i * 7}\``
    }))
    text += `\n## Part ${table}\n\n${markdownTable(rows, {markdown: true}).trimEnd()}\n`
  }
  return text
}

async function measure(command, cwd, edits) {
  const text = document()
  const path = join(cwd, 'a.md')
  writeFileSync(path, text)
  const textDocument = {uri: pathToFileURL(path).href, version: 0}
  const {child, connection} = await startServer(command, {cwd, rootUri: pathToFileURL(cwd).href})
  let onDiagnostics
  connection.onNotification('textDocument/publishDiagnostics', ({diagnostics}) =>
    onDiagnostics(diagnostics)
  )
  const published = () =>
    new Promise((resolve) => {
      onDiagnostics = resolve
    })
  connection.sendNotification('textDocument/didOpen', {
    textDocument: {...textDocument, languageId: 'markdown', text}
  })
  await published()

  const times = {diagnostics: [], formatting: []}
  const memory = []
  for (let edit = 1; edit <= edits; edit++) {
    // Each odd edit makes the first table ragged, and each even one takes that back.
    const isRagged = edit % 2 === 1
    const range = {start: {line: 6, character: 3}, end: {line: 6, character: isRagged ? 3 : 4}}
    const change =
      command[0] === process.execPath
        ? {range, text: isRagged ? 'x' : ''}
        : {text: isRagged ? text.replace('What', 'Wxhat') : text}
    let start = performance.now()
    connection.sendNotification('textDocument/didChange', {
      textDocument: {...textDocument, version: edit},
      contentChanges: [change]
    })
    const diagnostics = await published()
    times.diagnostics.push(performance.now() - start)
    if (diagnostics.length > 0 !== isRagged)
      throw new Error(`${command.at(-1)} did not report on the edit.`)
    if (isRagged && edit < 200) {
      start = performance.now()
      const answer = await connection.sendRequest('textDocument/formatting', {
        textDocument,
        options: {tabSize: 2, insertSpaces: true}
      })
      times.formatting.push(performance.now() - start)
      if (!answer?.length) throw new Error(`${command.at(-1)} did not format.`)
    }
    if (edit % 1000 === 0) memory.push(megabytesOf(child))
  }
  connection.dispose()
  child.kill()
  return {diagnostics: median(times.diagnostics), formatting: median(times.formatting), memory}
}

export default async function (scratch) {
  const cwd = join(scratch, 'editor')
  mkdirSync(cwd)
  writeFileSync(
    join(cwd, '.rumdl.toml'),
    '[global]\nenable = ["MD001", "MD004", "MD055", "MD056", "MD058", "MD060"]\n[MD060]\nenabled = true\nstyle = "aligned"\nmax-width = 1000\n'
  )
  const ours = await measure(
    [process.execPath, cli, '--lsp'],
    cwd,
    Number(process.env.TIDYMARK_EDITS ?? 5000)
  )
  const theirs = await measure([peer('.bin/rumdl'), 'server'], cwd, 100)
  const node = median(
    Array.from({length: 31}, () => timeProcess(process.execPath, ['-e', '0'], cwd).ms)
  )
  const rows = [
    ['`node -e 0`', node],
    ['tidymark, diagnostics', ours.diagnostics],
    ['tidymark, formatting', ours.formatting],
    ['rumdl, diagnostics', theirs.diagnostics],
    ['rumdl, formatting', theirs.formatting]
  ]
  console.log('\nAn edit in 250 kB of tables\n\n| Work | Median | Ratio |\n| - | -: | -: |')
  for (const [name, ms] of rows)
    console.log(`| ${name} | ${ms.toFixed(0)} ms | ${(ms / node).toFixed(2)} |`)
  console.log(`\nOur memory after each 1,000 edits, in MB: ${ours.memory.join(', ')}`)
}
