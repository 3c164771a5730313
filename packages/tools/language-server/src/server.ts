import {Console} from 'node:console'
import {existsSync} from 'node:fs'
import {extensions} from '@tidymark/files/names'
import {causeOf} from '@tidymark/project'
import {formatNames} from '@tidymark/table/read'
import {
  type CancellationToken,
  type ClientCapabilities,
  createConnection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {actionKinds, asCommand, codeActions} from './code-actions.ts'
import {CommandQueue} from './command-queue.ts'
import {commands, type Place} from './commands.ts'
import {complete, hover} from './completion.ts'
import {formatDocument, formatOnPipe, formatRange} from './formatting.ts'
import {hearOut} from './hear-out.ts'
import {documentOf, isMarkdown, openPage, type Page, pathOf, snapshotOf} from './pages.ts'
import {type Publisher, startPublishing} from './publisher.ts'
import {renameFiles, renameHeading} from './renames.ts'
import {flatSymbols, headingAt, symbolsOf} from './sections.ts'
import {cursorAt} from './tables/cursor.ts'
import {headerEditAt} from './tables/edit-table.ts'
import {Workspace} from './workspace.ts'

function capabilitiesFor({textDocument}: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: {firstTriggerCharacter: '|'},
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? {codeActionKinds: actionKinds}
      : true,
    executeCommandProvider: {commands: [...commands.keys()]},
    renameProvider: textDocument?.rename?.prepareSupport ? {prepareProvider: true} : true,
    documentSymbolProvider: true,
    completionProvider: {triggerCharacters: ['=', '"', ',', '/', '#']},
    hoverProvider: true,
    workspace: {
      workspaceFolders: {supported: true, changeNotifications: true},
      fileOperations: {willRename: {filters: [{scheme: 'file', pattern: {glob: '**'}}]}}
    }
  }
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
  let workspace = new Workspace(buffers, false, tell)
  let client: ClientCapabilities = {}
  let publisher: Publisher | undefined
  let isShutDown = false
  const queue = new CommandQueue(
    connection,
    buffers,
    async (buffer) =>
      isMarkdown(buffer) ? openPage(workspace.projectFor(buffer.uri), buffer) : undefined,
    tell
  )

  /** For what the user asked for: a fault is the answer. */
  async function answer<Result>(
    token: CancellationToken,
    work: () => Promise<Result>
  ): Promise<Result> {
    if (isShutDown)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.')
    try {
      const result = await work()
      if (!token.isCancellationRequested) return result
    } catch (error) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, causeOf(error))
    }
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.')
  }
  function withPage<Result>(
    uri: string,
    token: CancellationToken,
    work: (page: Page) => Result | Promise<Result>
  ): Promise<Result | null> {
    const live = buffers.get(uri)
    const buffer = live && isMarkdown(live) && snapshotOf(live)
    return answer(token, async () => {
      // The notice that cancels a request waits behind it.
      await hearOut()
      const page =
        buffer &&
        !token.isCancellationRequested &&
        (await openPage(workspace.projectFor(buffer.uri), buffer))
      return page && !token.isCancellationRequested ? ((await work(page)) ?? null) : null
    })
  }
  /** For what the editor asks by itself. The diagnostics already show a bad config or broken MDX. */
  const quietly: typeof withPage = (uri, token, work) =>
    withPage(uri, token, work).catch((error: ResponseError) => {
      if (error.code !== LSPErrorCodes.RequestFailed) throw error
      connection.console.log(causeOf(error))
      return null
    })

  connection.onInitialize(({capabilities, initializationOptions, workspaceFolders, rootUri}) => {
    client = capabilities
    const folders = workspaceFolders?.length ? workspaceFolders : [{uri: rootUri ?? ''}]
    const first = pathOf(folders[0]?.uri ?? '')
    // A config's code may count its paths from there, as it can under the command.
    if (first && existsSync(first)) process.chdir(first)
    workspace = new Workspace(buffers, initializationOptions?.trusted === true, tell)
    workspace.changeFolders(folders)
    publisher = startPublishing(connection, buffers, workspace)
    return {capabilities: capabilitiesFor(client), serverInfo: {name: 'tidymark', version}}
  })
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
        workspace.changeFolders(added, removed)
        publisher?.onFilesChanged([])
      })
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    const globPattern = `**/*.{${[...extensions.usual, ...extensions.pandoc, ...formatNames, 'yml', 'txt']}}`
    void connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: [{globPattern}]
    })
  })
  connection.onShutdown(() => {
    isShutDown = true
    publisher?.stop()
  })
  connection.onDidChangeWatchedFiles(({changes}) =>
    publisher?.onFilesChanged(changes.flatMap(({uri}) => pathOf(uri) ?? []))
  )

  connection.onDocumentFormatting(({textDocument: {uri}}, token) =>
    quietly(uri, token, (page) => formatDocument(page, tell))
  )
  connection.onDocumentRangeFormatting(({textDocument: {uri}, range}, token) =>
    quietly(uri, token, (page) => formatRange(page, range))
  )
  connection.onDocumentOnTypeFormatting(({textDocument: {uri}, position}, token) =>
    quietly(uri, token, (page) => formatOnPipe(page, position))
  )
  connection.onCodeAction((request, token) =>
    quietly(request.textDocument.uri, token, async (page) => {
      const actions = await codeActions(page, request, tell)
      const takesActions = client.textDocument?.codeAction?.codeActionLiteralSupport
      return takesActions
        ? actions
        : actions.map((action) => asCommand(page, request.range, action))
    })
  )
  connection.onDocumentSymbol(({textDocument: {uri}}, token) =>
    quietly(uri, token, (page) =>
      client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbolsOf(page)
        : flatSymbols(uri, symbolsOf(page))
    )
  )
  connection.onCompletion(({textDocument: {uri}, position}, token) =>
    quietly(uri, token, (page) => complete(page, position))
  )
  connection.onHover(({textDocument: {uri}, position}, token) =>
    quietly(uri, token, (page) =>
      hover(
        page,
        position,
        client.textDocument?.hover?.contentFormat?.includes('markdown') ?? false
      )
    )
  )
  connection.onPrepareRename(({textDocument: {uri}, position}, token) =>
    quietly(uri, token, (page) => headingAt(page, position)?.title)
  )
  connection.onRenameRequest(({textDocument: {uri}, position, newName}, token) =>
    withPage(uri, token, (page) => renameHeading({buffers, tell}, page, position, newName))
  )
  connection.workspace.onWillRenameFiles(({files}, token) =>
    answer(token, () => renameFiles({buffers, tell}, workspace, files))
  )
  connection.onRequest(
    'tidymark/isInTable',
    ({uri, position}: {uri: string; position: Position}, token: CancellationToken) =>
      quietly(uri, token, (page) => {
        const document = documentOf(page)
        return Boolean(cursorAt(page, document, position) ?? headerEditAt(document, position))
      })
  )
  connection.onExecuteCommand(({command, arguments: [given] = []}, token) =>
    answer(token, () => {
      const place = (given ?? {}) as Partial<Place>
      if (!commands.has(command) || !place.uri || !place.range)
        throw new Error('Expected one of our commands, with {uri, range}.')
      return queue.add(command, place as Place, client, () => token.isCancellationRequested)
    })
  )

  buffers.listen(connection)
  connection.listen()
  return new Promise(() => {})
}
