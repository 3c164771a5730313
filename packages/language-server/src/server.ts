import {Console} from 'node:console'
import {existsSync} from 'node:fs'
import {causeOf} from '@tidymark/workspace'
import {
  type ClientCapabilities,
  createConnection,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {actionKinds, codeActions} from './code-actions.ts'
import {commands, type Place} from './commands.ts'
import {complete, hover} from './completion.ts'
import {formatDocument, formatOnPipe, formatRange} from './formatting.ts'
import {isMarkdown, type Page, Project, pathOf} from './project.ts'
import {snapshotOf, startPublishing} from './publisher.ts'
import {headingAt, renameSectionAt, symbolsOf} from './sections.ts'
import {tableAt} from './tables/table-at.ts'

const capabilities: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: {firstTriggerCharacter: '|'},
  codeActionProvider: {codeActionKinds: actionKinds},
  executeCommandProvider: {commands: [...commands.keys()]},
  renameProvider: {prepareProvider: true},
  documentSymbolProvider: true,
  completionProvider: {triggerCharacters: ['=', '"', ',', '/', '#']},
  hoverProvider: true
}

/** `tidymark --lsp`. The library ends the process when the editor says so, or goes away. */
export function serve(version: string): Promise<number> {
  const connection = createConnection(process.stdin, process.stdout)
  // Standard output belongs to the protocol, and a plugin's fault must not end the server.
  globalThis.console = new Console(process.stderr)
  process
    .removeAllListeners('uncaughtException')
    .on('uncaughtException', (error) => connection.console.error(causeOf(error)))

  const buffers = new TextDocuments(TextDocument)
  const tell = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {type: 2, message})
  const project = new Project({
    folder: process.cwd(),
    isTrusted: false,
    openBuffers: () => buffers.all(),
    tell
  })
  const onFilesChanged = startPublishing(connection, buffers, project)
  let client: ClientCapabilities = {}

  /** For what the user asked for: a fault is the answer. */
  async function withPage<Result>(
    uri: string,
    work: (page: Page) => Result | Promise<Result>
  ): Promise<Result | null> {
    try {
      const buffer = buffers.get(uri)
      const page = buffer && isMarkdown(buffer) && (await project.open(snapshotOf(buffer)))
      return page ? ((await work(page)) ?? null) : null
    } catch (error) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, causeOf(error))
    }
  }
  /** For what the editor asks by itself. The diagnostics already show a bad config or broken MDX. */
  const quietly: typeof withPage = (uri, work) =>
    withPage(uri, work).catch((error) => {
      connection.console.log(causeOf(error))
      return null
    })

  connection.onInitialize(
    ({capabilities: own, initializationOptions, workspaceFolders, rootUri}) => {
      client = own
      project.host.isTrusted = initializationOptions?.trusted === true
      project.host.folder = pathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '') ?? process.cwd()
      // Without a config or `.git`, the working directory is the project root.
      if (existsSync(project.host.folder)) process.chdir(project.host.folder)
      return {capabilities, serverInfo: {name: 'tidymark', version}}
    }
  )
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    const globPattern = '**/*.{md,markdown,mdx,csv,tsv,json,jsonl,yaml,yml,toml,html,xlsx}'
    void connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: [{globPattern}]
    })
  })
  connection.onDidChangeWatchedFiles(({changes}) =>
    onFilesChanged(changes.flatMap(({uri}) => pathOf(uri) ?? []))
  )

  connection.onDocumentFormatting(({textDocument: {uri}}) => quietly(uri, formatDocument))
  connection.onDocumentRangeFormatting(({textDocument: {uri}, range}) =>
    quietly(uri, (page) => formatRange(page, range))
  )
  connection.onDocumentOnTypeFormatting(({textDocument: {uri}, position}) =>
    quietly(uri, (page) => formatOnPipe(page, position))
  )
  connection.onCodeAction((request) =>
    quietly(request.textDocument.uri, (page) => codeActions(project, page, request))
  )
  connection.onDocumentSymbol(({textDocument: {uri}}) => quietly(uri, symbolsOf))
  connection.onCompletion(({textDocument: {uri}, position}) =>
    quietly(uri, (page) => complete(page, position))
  )
  connection.onHover(({textDocument: {uri}, position}) =>
    quietly(uri, (page) => hover(page, position))
  )
  connection.onPrepareRename(({textDocument: {uri}, position}) =>
    quietly(uri, (page) => headingAt(page, position)?.title)
  )
  connection.onRenameRequest(({textDocument: {uri}, position, newName}) =>
    withPage(uri, (page) => renameSectionAt(project, page, position, newName))
  )
  connection.onRequest('tidymark/isInTable', ({uri, position}: {uri: string; position: Position}) =>
    quietly(uri, (page) => tableAt(page, page.input.text, position.line) !== undefined)
  )
  connection.onExecuteCommand(({command, arguments: [place] = []}) => {
    const {uri, range} = (place ?? {}) as Partial<Place>
    const own = commands.get(command)
    if (!own || !uri || !range)
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        'Expected one of our commands, with {uri, range}.'
      )
    return withPage(uri, async (page) => {
      const {edits, selection} = await own.run(page, place)
      // With the version, the editor refuses edits that a keystroke has overtaken.
      const edit = client.workspace?.workspaceEdit?.documentChanges
        ? {documentChanges: [{textDocument: {uri, version: page.buffer.version}, edits}]}
        : {changes: {[uri]: edits}}
      const isDone =
        edits.length === 0 ||
        (await connection.workspace.applyEdit({label: own.title, edit})).applied
      if (isDone && selection && client.window?.showDocument?.support)
        await connection.window.showDocument({uri, selection, takeFocus: true})
      return isDone ? {selection} : undefined
    })
  })

  buffers.listen(connection)
  connection.listen()
  return new Promise(() => {})
}
