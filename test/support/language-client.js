import {spawn} from 'node:child_process'
import {createProtocolConnection} from 'vscode-languageserver/node'

/** A language server in a process of its own, initialized. */
export async function startServer([command, ...args], {cwd, ...parameters}) {
  const child = spawn(command, args, {cwd, stdio: ['pipe', 'pipe', 'ignore']})
  const connection = createProtocolConnection(child.stdout, child.stdin)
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
