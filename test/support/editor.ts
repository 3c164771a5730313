// An editor for the protocol tests: it holds buffers, and carries out the edits that it gets.
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {cli, project} from './command.ts'
import {startServer} from './language-client.js'

export async function openEditor(files = {}, initializationOptions = {}) {
  const own = project(files)
  const {child, connection} = await startServer([process.execPath, cli, '--lsp', '--stdio'], {
    cwd: own.folder,
    initializationOptions
  })
  onTestFinished(() => {
    connection.dispose()
    child.kill()
  })
  const buffers = new Map()
  const published = new Map()
  const told = []
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(own.path(name)).href)
  const applied = (text, edits) =>
    TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits ?? [])
  let version = 0

  /** `‸` marks the cursor, and a second one the end of the selection. */
  function open(name, marked = own.read(name)) {
    const uri = uriOf(name)
    const text = marked.replaceAll('‸', '')
    const buffer = TextDocument.create(uri, '', ++version, text)
    const [start, end] = [
      marked.indexOf('‸'),
      Math.max(marked.indexOf('‸'), marked.lastIndexOf('‸') - 1)
    ].map((at) => buffer.positionAt(at))
    const languageId = /\.md$|:/.test(name) ? 'markdown' : 'other'
    published.delete(uri)
    if (buffers.has(uri))
      connection.sendNotification('textDocument/didChange', {
        textDocument: {uri, version},
        contentChanges: [{text}]
      })
    else
      connection.sendNotification('textDocument/didOpen', {
        textDocument: {uri, languageId, version, text}
      })
    buffers.set(uri, text)
    const ask = (method, more = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: {uri},
        position: start,
        range: {start, end},
        context: {diagnostics: []},
        ...more
      })
    return {
      uri,
      ask,
      after: (edits) => applied(text, edits),
      diagnostics: () => expect.poll(() => published.get(uri), {timeout: 20_000}),
      rules: () => expect.poll(() => published.get(uri)?.map(({code}) => code), {timeout: 20_000}),
      /** The text after a command, with its selection marked. */
      async run(command, more = {}) {
        const place = {uri, range: {start, end}, ...more}
        const {selection} = await connection.sendRequest('workspace/executeCommand', {
          command: `tidymark.${command}`,
          arguments: [place]
        })
        const marks = [selection?.start, selection?.end]
          .filter(Boolean)
          .map((at) => ({range: {start: at, end: at}, newText: '‸'}))
        return applied(buffers.get(uri), marks).replace('‸‸', '‸')
      }
    }
  }

  connection.onNotification('textDocument/publishDiagnostics', ({uri, diagnostics}) =>
    published.set(uri, diagnostics)
  )
  connection.onNotification('window/showMessage', ({message}) => told.push(message))
  connection.onRequest('workspace/applyEdit', ({edit: {changes}}) => {
    for (const [uri, edits] of Object.entries(changes))
      buffers.set(uri, applied(buffers.get(uri), edits))
    return {applied: true}
  })
  return {...own, open, told, uriOf, applied, connection, child}
}
