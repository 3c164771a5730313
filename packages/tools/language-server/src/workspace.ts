import {isInside} from '@tidymark/files/root'
import {Project} from '@tidymark/project'
import type {TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {bufferAt, pathOf} from './pages.ts'

/**
 * The folders that the editor has open. Each is a project, as if the command were run there, in which unsaved text wins
 * over the disk. Without trust they run no code, and say so once.
 */
export class Workspace {
  readonly #open: (folder: string) => Project
  #projects: Project[] = []
  /** It serves while the editor has no folder open. */
  readonly #fallback: Project

  constructor(
    buffers: TextDocuments<TextDocument>,
    isTrusted: boolean,
    tell: (message: string) => void
  ) {
    let hasTold = false
    const onSkippedCode = (): void => {
      if (!hasTold)
        tell(
          'tidymark skipped a JavaScript config or `plugins`, because the editor has not said that this workspace is trusted.'
        )
      hasTold = true
    }
    this.#open = (cwd) =>
      new Project({
        cwd,
        onSkippedCode: isTrusted ? undefined : onSkippedCode,
        openTexts(path) {
          const buffer = bufferAt(buffers, path)
          return buffer && {text: buffer.getText(), version: buffer.version}
        }
      })
    this.#fallback = this.#open(process.cwd())
  }

  changeFolders(added: readonly {uri: string}[], removed: readonly {uri: string}[] = []): void {
    const gone = removed.map(({uri}) => pathOf(uri))
    this.#projects = [
      ...this.#projects.filter(({folder}) => !gone.includes(folder)),
      ...added.flatMap(({uri}) => pathOf(uri) ?? []).map(this.#open)
    ]
  }

  /** That of the innermost folder that holds the file. An untitled buffer, and a file in no folder, get the first. */
  projectFor(uri: string): Project {
    const path = pathOf(uri)
    const [innermost] = this.#projects
      .filter(({folder}) => path && isInside(path, folder))
      .sort((a, b) => b.folder.length - a.folder.length)
    return innermost ?? this.#projects[0] ?? this.#fallback
  }

  /** Call this when a config or a baseline has changed, come or gone. */
  forget(): void {
    for (const project of [this.#fallback, ...this.#projects]) project.forget()
  }
}
