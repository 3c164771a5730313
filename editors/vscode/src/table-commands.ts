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

/** Keep the context key right that gives Tab to us in tables, and only there. */
export function followCursor(client: LanguageClient): Disposable[] {
  let turn = 0
  async function update(): Promise<void> {
    const own = ++turn
    const {document, selection} = window.activeTextEditor ?? {}
    const isInTable =
      document &&
      selection?.isSingleLine &&
      document.lineAt(selection.active.line).text.includes('|') &&
      (await client.sendRequest('tidymark/isInTable', {
        uri: client.code2ProtocolConverter.asUri(document.uri),
        position: client.code2ProtocolConverter.asPosition(selection.active)
      }))
    if (own === turn)
      await commands.executeCommand('setContext', 'tidymark.inTable', Boolean(isInTable))
  }
  void update()
  return [window.onDidChangeTextEditorSelection(update), window.onDidChangeActiveTextEditor(update)]
}
