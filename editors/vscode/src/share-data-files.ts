import {type Disposable, type TextDocument, workspace} from 'vscode'
import type {LanguageClient} from 'vscode-languageclient/node'

/**
 * Send the server the unsaved text of data files and configs. They are not in the client's selector,
 * because VS Code would then offer tidymark as their formatter.
 */
export function shareDataFiles(client: LanguageClient): Disposable[] {
  const shared = new Set<string>()
  const uriOf = (document: TextDocument): string =>
    client.code2ProtocolConverter.asUri(document.uri)

  function withdraw(document: TextDocument): void {
    const uri = uriOf(document)
    if (shared.delete(uri))
      void client.sendNotification('textDocument/didClose', {textDocument: {uri}})
  }

  function share(document: TextDocument): void {
    const {
      uri: {scheme, path},
      isDirty,
      version,
      languageId
    } = document
    if (scheme !== 'file' || !/\.(csv|tsv|jsonl?|ya?ml|toml|html?)$/i.test(path)) return
    const [uri, text] = [uriOf(document), document.getText()]
    if (!isDirty) withdraw(document)
    else if (shared.has(uri))
      void client.sendNotification('textDocument/didChange', {
        textDocument: {uri, version},
        contentChanges: [{text}]
      })
    else {
      shared.add(uri)
      void client.sendNotification('textDocument/didOpen', {
        textDocument: {uri, languageId, version, text}
      })
    }
  }

  workspace.textDocuments.forEach(share)
  return [
    workspace.onDidChangeTextDocument(({document}) => share(document)),
    workspace.onDidSaveTextDocument(withdraw),
    workspace.onDidCloseTextDocument(withdraw)
  ]
}
