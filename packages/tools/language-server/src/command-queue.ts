// Commands run one after another. Some editors take an edit without its version, so an edit for a text that has
// changed would land in the wrong place.
import {setTimeout as pause} from 'node:timers/promises'
import {isDeepStrictEqual} from 'node:util'
import type {
  ClientCapabilities,
  Connection,
  Range,
  TextDocuments,
  WorkspaceEdit
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {commands, type Place} from './commands.ts'
import {hearOut} from './hear-out.ts'
import {type Page, snapshotOf} from './pages.ts'
import {editsBetween} from './text-edits.ts'

/** An editor may hold its notice of a change back for a moment. */
const patienceMilliseconds = 2000

export interface Done {
  selection?: Range | undefined
  /** For an editor that takes no edits from the server, and so has to make this one itself. */
  edit?: WorkspaceEdit
}

/** A command, and how things stood when the editor sent it. */
interface Request {
  name: string
  place: Place
  client: ClientCapabilities
  isCancelled(): boolean
  text: string | undefined
  /** The last command whose result the editor had by then. */
  known: Last | undefined
}

/** What the last command did to a document. */
interface Last {
  /** The range that it was sent with. */
  range: Range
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
  readonly #tell: (message: string) => void
  readonly #last = new Map<string, Last>()
  #tail: Promise<unknown> = Promise.resolve()

  constructor(
    connection: Connection,
    buffers: TextDocuments<TextDocument>,
    open: (buffer: TextDocument) => Promise<Page | undefined>,
    tell: (message: string) => void
  ) {
    this.#connection = connection
    this.#buffers = buffers
    this.#open = open
    this.#tell = tell
    buffers.onDidClose(({document}) => this.#last.delete(document.uri))
  }

  /** Resolves to null where the command was overtaken by typing, was cancelled, or the editor refused its edit. */
  add(
    name: string,
    place: Place,
    client: ClientCapabilities,
    isCancelled: () => boolean
  ): Promise<Done | null> {
    const text = this.#buffers.get(place.uri)?.getText()
    const known = this.#isUnheard(place.uri) ? undefined : this.#last.get(place.uri)
    const result = this.#tail.then(() => this.#run({name, place, client, isCancelled, text, known}))
    this.#tail = result.catch(() => undefined)
    return result
  }

  /** Whether the editor has taken an edit, and has not yet told of the change. */
  #isUnheard(uri: string): boolean {
    const last = this.#last.get(uri)
    return Boolean(last?.hasEdited) && this.#buffers.get(uri)?.version === last?.version
  }

  /** What a request's range means in the text as it is now. Returns undefined where that is unclear. */
  #rangeFor({place: {uri, range}, text, known}: Request, now: string): Range | undefined {
    const last = this.#last.get(uri)
    // The second of two quick Tabs has the cursor from before the first. It means the cell that the first went to.
    const goesOn =
      last?.selection &&
      last !== known &&
      last.text === now &&
      (isDeepStrictEqual(range, last.range) || isDeepStrictEqual(range.start, last.selection.start))
    if (goesOn) return last.selection
    return text === now ? range : undefined
  }

  async #run(request: Request): Promise<Done | null> {
    const {name, place, client, isCancelled} = request
    const {uri} = place
    for (let waited = 0; this.#isUnheard(uri) && waited < patienceMilliseconds; waited += 10)
      await pause(10)
    if (this.#isUnheard(uri)) {
      this.#last.delete(uri)
      return null
    }
    const live = this.#buffers.get(uri)
    if (!live || isCancelled()) return null
    const buffer = snapshotOf(live)
    const range = this.#rangeFor(request, buffer.getText())
    const page = range && (await this.#open(buffer))
    const command = commands.get(name)
    if (!range || !page || !command) return null
    const {text, selection, note} = command.run(page, {...place, range})

    const edits = editsBetween(buffer, text)
    const edit = takesVersions(client)
      ? {documentChanges: [{textDocument: {uri, version: buffer.version}, edits}]}
      : {changes: {[uri]: edits}}
    // A keystroke or a cancellation may have come in during the work.
    await hearOut()
    if (isCancelled() || this.#buffers.get(uri)?.getText() !== buffer.getText()) return null
    if (note) this.#tell(note)
    const hasEdited = edits.length > 0
    if (hasEdited && !client.workspace?.applyEdit) return {selection, edit}
    if (
      hasEdited &&
      !(await this.#connection.workspace.applyEdit({label: command.title, edit})).applied
    )
      return null
    try {
      if (selection && client.window?.showDocument?.support)
        await this.#connection.window.showDocument({uri, selection, takeFocus: true})
    } finally {
      this.#last.set(uri, {range: place.range, version: buffer.version, text, hasEdited, selection})
    }
    return {selection}
  }
}

/** Operations on files exist only within `documentChanges`. Neovim names only those operations, and does check a version. */
function takesVersions({workspace}: ClientCapabilities): boolean {
  const {documentChanges, resourceOperations} = workspace?.workspaceEdit ?? {}
  return documentChanges ?? Boolean(resourceOperations?.length)
}
