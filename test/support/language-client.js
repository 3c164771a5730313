import {spawn} from 'node:child_process'
import {PassThrough} from 'node:stream'
import {createProtocolConnection} from 'vscode-languageserver/node'

/** A language server in a process of its own, initialized. */
export async function startServer([command, ...args], {cwd, ...parameters}) {
  const child = spawn(command, args, {cwd, stdio: ['pipe', 'pipe', 'ignore']})
  // Through a stream of ours, so that `child.stdin` can be corked.
  const outgoing = new PassThrough()
  outgoing.pipe(child.stdin)
  const connection = createProtocolConnection(child.stdout, outgoing)
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {
      workspace: {applyEdit: true},
      textDocument: {
        codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}},
        documentSymbol: {hierarchicalDocumentSymbolSupport: true},
        hover: {contentFormat: ['markdown']},
        rename: {prepareSupport: true}
      }
    },
    ...parameters
  })
  await connection.sendNotification('initialized', {})
  return {child, connection}
}
