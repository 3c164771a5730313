import {commands, type Disposable, type Extension, env, window} from 'vscode'
import type {LanguageClient} from 'vscode-languageclient/node'

/** The commands of the palette and the keys. Each hands the cursor's place to the server's command of its name. */
export function registerCommands(
  {packageJSON}: Extension<unknown>,
  connect: () => Promise<LanguageClient | undefined>
): Disposable[] {
  // A second Tab has to start from the cell that the first one went to.
  let last: Promise<unknown> = Promise.resolve()

  async function run(name: string): Promise<void> {
    const client = await connect()
    const editor = window.activeTextEditor
    if (!client || !editor) return
    const {asUri, asRange} = client.code2ProtocolConverter
    const pasted = name === 'pasteAsTable' && {text: await env.clipboard.readText()}
    const place = {uri: asUri(editor.document.uri), range: asRange(editor.selection), ...pasted}
    await client.sendRequest('workspace/executeCommand', {
      command: `tidymark.table.${pasted ? 'fromData' : name}`,
      arguments: [place]
    })
  }

  return packageJSON.contributes.commands.map(({command}: {command: string}) =>
    commands.registerCommand(command, () => {
      last = last
        .then(() => run(command.replace('tidymark.', '')))
        .catch((error: Error) => void window.showWarningMessage(error.message))
      return last
    })
  )
}

/** Keep the context keys right that give Tab to us in tables, and Enter in their cells. */
export function followCursor(client: LanguageClient): Disposable[] {
  let turn = 0
  async function update(): Promise<void> {
    const thisTurn = ++turn
    const {document, selection} = window.activeTextEditor ?? {}
    const line = (selection?.isSingleLine && document?.lineAt(selection.active.line).text) || ''
    const isInTable =
      document &&
      selection &&
      line.includes('|') &&
      (await client.sendRequest('tidymark/isInTable', {
        uri: client.code2ProtocolConverter.asUri(document.uri),
        position: client.code2ProtocolConverter.asPosition(selection.active)
      }))
    if (thisTurn !== turn) return
    // At either end of a row, Enter has to break the line, or there would be no way out of a table.
    const isInCell =
      isInTable &&
      line.slice(0, selection?.end.character).trim() &&
      line.slice(selection?.end.character).trim()
    await Promise.all([
      commands.executeCommand('setContext', 'tidymark.inTable', Boolean(isInTable)),
      commands.executeCommand('setContext', 'tidymark.inCell', Boolean(isInCell))
    ])
  }
  void update()
  return [window.onDidChangeTextEditorSelection(update), window.onDidChangeActiveTextEditor(update)]
}
