// An editor for the protocol tests: it holds buffers, and carries out the edits that it gets.
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {cli} from './built-command.ts'
import {project} from './command.ts'
import {startServer} from './language-client.js'

/** Without `capabilities` it is an editor that takes edits with no version. `folders` are those of its workspace. */
export async function openEditor(
  files = {},
  initializationOptions = {},
  capabilities = undefined,
  folders = undefined
) {
  const workspace = project(files)
  const {child, connection} = await startServer([process.execPath, cli, '--lsp', '--stdio'], {
    cwd: workspace.folder,
    initializationOptions,
    ...(capabilities && {capabilities}),
    workspaceFolders: folders?.map((name) => ({
      name,
      uri: pathToFileURL(workspace.path(name)).href
    }))
  })
  const timers = []
  onTestFinished(() => {
    timers.forEach(clearTimeout)
    connection.dispose()
    child.stdin.destroy()
    child.kill()
  })
  const buffers = new Map()
  const published = new Map()
  const told = []
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(workspace.path(name)).href)
  const applied = (text, edits) =>
    TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits ?? [])
  let version = 0

  /** `‸` marks the cursor, and a second one the end of the selection. */
  function open(name, marked = workspace.read(name), language = undefined) {
    const uri = uriOf(name)
    const text = marked.replaceAll('‸', '')
    const buffer = TextDocument.create(uri, '', ++version, text)
    const [start, end] = [
      marked.indexOf('‸'),
      Math.max(marked.indexOf('‸'), marked.lastIndexOf('‸') - 1)
    ].map((at) => buffer.positionAt(at))
    const languageId = language ?? (/\.md$|:/.test(name) ? 'markdown' : 'plaintext')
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
    const ask = (method, more = {}, ...token) =>
      connection.sendRequest(
        `textDocument/${method}`,
        {
          textDocument: {uri},
          position: start,
          range: {start, end},
          context: {diagnostics: []},
          ...more
        },
        ...token
      )
    const send = (command, more = {}, ...token) =>
      connection.sendRequest(
        'workspace/executeCommand',
        {command: `tidymark.${command}`, arguments: [{uri, range: {start, end}, ...more}]},
        ...token
      )
    return {
      uri,
      ask,
      after: (edits) => applied(text, edits),
      diagnostics: () => expect.poll(() => published.get(uri), {timeout: 20_000}),
      rules: () => expect.poll(() => published.get(uri)?.map(({code}) => code), {timeout: 20_000}),
      range: {start, end},
      text: () => buffers.get(uri),
      send,
      /** The text after a command, with its selection marked. */
      async run(command, more = {}) {
        const {selection} = await send(command, more)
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
  /** `delay` is the time for which the editor holds back its notice of a change. */
  const habits = {delay: 0}
  const received = []
  connection.onRequest('workspace/applyEdit', ({edit}) => {
    received.push(edit)
    const changes =
      edit.documentChanges?.map(({textDocument, edits}) => [textDocument.uri, edits]) ??
      Object.entries(edit.changes)
    for (const [uri, edits] of changes) {
      buffers.set(uri, applied(buffers.get(uri), edits))
      const notify = () =>
        connection.sendNotification('textDocument/didChange', {
          textDocument: {uri, version: ++version},
          contentChanges: [{text: buffers.get(uri)}]
        })
      if (habits.delay) timers.push(setTimeout(notify, habits.delay))
      else notify()
    }
    return {applied: true}
  })
  /** The server gets the messages that `send` sends in one piece. It resolves as `Promise.allSettled` does. */
  async function atOnce(send) {
    child.stdin.cork()
    const answers = Promise.allSettled(send())
    await connection.sendNotification('$/flush')
    await new Promise(setImmediate)
    child.stdin.uncork()
    return answers
  }
  return {...workspace, atOnce, open, told, uriOf, applied, connection, child, habits, received}
}
