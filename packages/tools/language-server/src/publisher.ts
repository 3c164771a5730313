import {statSync} from 'node:fs'
import {basename} from 'node:path'
import type {Connection, TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {diagnosticsOf, settingsNames} from './diagnostics.ts'
import {isMarkdown, pathOf, snapshotOf} from './pages.ts'
import type {Workspace} from './workspace.ts'

/** Not every editor reports changes on disk, so the files that the diagnostics depend on are looked at this often. */
const pollMilliseconds = 1000

function stampOf(path: string): string {
  try {
    const stats = statSync(path, {throwIfNoEntry: false})
    return `${stats?.ctimeMs} ${stats?.size}`
  } catch {
    // A file that cannot be looked at cannot be read either, and the diagnostics say that.
    return ''
  }
}

export interface Publisher {
  onFilesChanged(paths: string[]): void
  stop(): void
}

/** Keeps the diagnostics of the open files up to date. */
export function startPublishing(
  connection: Connection,
  buffers: TextDocuments<TextDocument>,
  workspace: Workspace
): Publisher {
  /** For each open document: the files that it depends on, as they were then. */
  const watched = new Map<string, Map<string, string>>()
  const stale = new Set<string>()
  let isRunning = false
  let isStopped = false

  async function publishStale(): Promise<void> {
    for (const uri of stale) {
      stale.delete(uri)
      const live = buffers.get(uri)
      if (isStopped || !live || !isMarkdown(live)) continue
      const buffer = snapshotOf(live)
      const {diagnostics, dependencies} = await diagnosticsOf(workspace.projectFor(uri), buffer)
      if (isStopped || !buffers.get(uri)) continue
      const known = watched.get(uri)
      watched.set(
        uri,
        new Map(Array.from(dependencies, (path) => [path, known?.get(path) ?? stampOf(path)]))
      )
      await connection.sendDiagnostics({uri, version: buffer.version, diagnostics})
    }
  }

  function refresh(uris: Iterable<string>): void {
    for (const uri of uris) stale.add(uri)
    if (isRunning || stale.size === 0) return
    isRunning = true
    // The keystrokes that wait behind this one come first.
    setImmediate(() => {
      void publishStale().finally(() => {
        isRunning = false
        refresh([])
      })
    })
  }

  function onChange(paths: (string | undefined)[]): void {
    if (paths.some((path) => settingsNames.includes(basename(path ?? '')))) {
      workspace.forget()
      refresh(buffers.keys())
    } else
      refresh(
        [...watched].flatMap(([uri, files]) =>
          paths.some((path) => path && files.has(path)) ? uri : []
        )
      )
  }

  buffers.onDidChangeContent(({document: {uri}}) => {
    refresh([uri])
    onChange([pathOf(uri)])
  })
  buffers.onDidClose(({document: {uri}}) => {
    if (watched.delete(uri)) void connection.sendDiagnostics({uri, diagnostics: []})
    // Nobody watches the configs of a closed file, so they may be stale when it opens again.
    workspace.forget()
    onChange([pathOf(uri)])
  })
  const timer = setInterval(() => {
    const changed: string[] = []
    for (const files of watched.values()) {
      for (const [path, stamp] of files) {
        files.set(path, stampOf(path))
        if (files.get(path) !== stamp) changed.push(path)
      }
    }
    onChange(changed)
  }, pollMilliseconds).unref()

  return {
    onFilesChanged(paths) {
      onChange(paths)
      // A new file may match a glob.
      refresh(buffers.keys())
    },
    stop() {
      isStopped = true
      clearInterval(timer)
    }
  }
}
