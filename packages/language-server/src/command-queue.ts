// Commands run one after another. Some editors take an edit without its version, so an edit for a text that has
// changed would land in the wrong place.
import {setTimeout as pause} from 'node:timers/promises'
import type {
  ClientCapabilities,
  Connection,
  Range,
  TextDocuments,
  WorkspaceEdit
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {commands, type Place} from './commands.ts'
import {type Page, snapshotOf} from './pages.ts'
import {editsBetween} from './text-edits.ts'

/** An editor may hold its notice of a change back for a moment. */
const patienceMilliseconds = 2000

export interface Done {
  selection?: Range | undefined
  /** For an editor that takes no edits from the server, and so has to make this one itself. */
  edit?: WorkspaceEdit
}

/** What the last command did to a document. */
interface Last {
  /** The version that it worked on. */
  version: number
  /** The text after it. */
  text: string
  hasEdited: boolean
  selection: Range | undefined
}

export class CommandQueue {
  readonly #connection: Connection
  readonly #buffers: TextDocuments<TextDocument>
  readonly #open: (buffer: TextDocument) => Promise<Page | undefined>
  readonly #last = new Map<string, Last>()
  #tail: Promise<unknown> = Promise.resolve()
  #waiting = 0

  constructor(
    connection: Connection,
    buffers: TextDocuments<TextDocument>,
    open: (buffer: TextDocument) => Promise<Page | undefined>
  ) {
    this.#connection = connection
    this.#buffers = buffers
    this.#open = open
  }

  /** Resolves to null where the command was overtaken by typing, was cancelled, or the editor refused its edit. */
  add(
    name: string,
    place: Place,
    client: ClientCapabilities,
    isCancelled: () => boolean
  ): Promise<Done | null> {
    const asked = {text: this.#buffers.get(place.uri)?.getText(), isEarly: this.#waiting++ > 0}
    const result = this.#tail.then(() =>
      isCancelled() ? null : this.#run(name, place, asked, client)
    )
    this.#tail = result.catch(() => undefined).finally(() => this.#waiting--)
    return result
  }

  async #run(
    name: string,
    place: Place,
    asked: {text: string | undefined; isEarly: boolean},
    client: ClientCapabilities
  ): Promise<Done | null> {
    const {uri} = place
    const last = this.#last.get(uri)
    const isUnheard = (): boolean =>
      Boolean(last?.hasEdited) && this.#buffers.get(uri)?.version === last?.version
    const wasUnheard = isUnheard()
    for (let waited = 0; isUnheard() && waited < patienceMilliseconds; waited += 10) await pause(10)
    this.#last.delete(uri)
    const live = this.#buffers.get(uri)
    if (!live || isUnheard()) return null
    const buffer = snapshotOf(live)
    // The second of two quick Tabs has the cursor from before the first. It means the cell that the first went to.
    const goesOn =
      (asked.isEarly || wasUnheard) && buffer.getText() === last?.text ? last.selection : undefined
    if (!goesOn && buffer.getText() !== asked.text) return null
    const page = await this.#open(buffer)
    const command = commands.get(name)
    if (!page || !command) return null
    const {text, selection} = command.run(page, goesOn ? {...place, range: goesOn} : place)

    const edits = editsBetween(buffer, text)
    const edit = client.workspace?.workspaceEdit?.documentChanges
      ? {documentChanges: [{textDocument: {uri, version: buffer.version}, edits}]}
      : {changes: {[uri]: edits}}
    // A keystroke may have come in during the work.
    await pause(1)
    if (this.#buffers.get(uri)?.getText() !== buffer.getText()) return null
    const hasEdited = edits.length > 0
    if (hasEdited && !client.workspace?.applyEdit) return {selection, edit}
    if (
      hasEdited &&
      !(await this.#connection.workspace.applyEdit({label: command.title, edit})).applied
    )
      return null
    this.#last.set(uri, {version: buffer.version, text, hasEdited, selection})
    if (selection && client.window?.showDocument?.support)
      await this.#connection.window.showDocument({uri, selection, takeFocus: true})
    return {selection}
  }
}
