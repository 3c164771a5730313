import {dirname} from 'node:path'
import {type ExtensionContext, window, workspace} from 'vscode'
import {LanguageClient} from 'vscode-languageclient/node'
import {findServer} from './find-server.ts'
import {shareDataFiles} from './share-data-files.ts'
import {followCursor, registerCommands} from './table-commands.ts'

const howToInstall =
  'This project has no tidymark. Install it with `npm install --save-dev` and the path of its tarball, and then open a Markdown file again.'
const needsTrust =
  "tidymark starts once you trust this workspace, because it runs the project's own copy."

const documentSelector = [
  ...['markdown', 'mdx'].flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({language, scheme}))
  ),
  {scheme: 'file', pattern: '**/*.{mdx,qmd,Rmd}'}
]

let started: Promise<LanguageClient> | undefined

export function activate({subscriptions, extension}: ExtensionContext): void {
  let hasExplained = false

  async function connect(isAsked = true): Promise<LanguageClient | undefined> {
    const open = window.activeTextEditor?.document.uri
    const folders = [
      ...(open?.scheme === 'file' ? [dirname(open.fsPath)] : []),
      ...(workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath)
    ]
    const server = !started && workspace.isTrusted && findServer(folders)
    if (server) {
      // VS Code's own binary is a Node, so none has to be on the path.
      const env = {...process.env, ELECTRON_RUN_AS_NODE: '1'}
      const client = new LanguageClient(
        'tidymark',
        {command: process.execPath, args: [server, '--lsp'], options: {env}},
        {documentSelector, initializationOptions: {trusted: true}}
      )
      started = client.start().then(() => {
        subscriptions.push(...followCursor(client), ...shareDataFiles(client))
        return client
      })
    } else if (!started && (isAsked || !hasExplained)) {
      hasExplained = true
      void window.showInformationMessage(workspace.isTrusted ? howToInstall : needsTrust)
    }
    return started
  }

  subscriptions.push(
    ...registerCommands(extension, connect),
    workspace.onDidGrantWorkspaceTrust(() => connect()),
    window.onDidChangeActiveTextEditor(() => connect(false))
  )
  void connect(false)
}

export async function deactivate(): Promise<void> {
  await (await started)?.stop()
}
