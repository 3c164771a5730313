import {dirname} from 'node:path'
import {type ExtensionContext, window, workspace} from 'vscode'
import {LanguageClient} from 'vscode-languageclient/node'
import {findAbove} from './find-above.ts'
import {shareDataFiles} from './share-data-files.ts'
import {followCursor, registerCommands} from './table-commands.ts'

const howToInstall =
  'This project has no tidymark. Install it with `npm install --save-dev` and the path of its tarball, and then open a Markdown file again.'
const needsTrust =
  "tidymark starts once you trust this workspace, because it runs the project's own copy."
const needsNodeModules =
  "This project uses Yarn's Plug'n'Play, so tidymark is not in `node_modules`. Put `nodeLinker: node-modules` in `.yarnrc.yml`, run `yarn install`, and then open a Markdown file again."

let started: Promise<LanguageClient> | undefined

export function activate({subscriptions, extension}: ExtensionContext): void {
  const languages: string[] = extension.packageJSON.activationEvents.map((event: string) =>
    event.replace('onLanguage:', '')
  )
  const documentSelector = [
    ...languages.flatMap((language) => ['file', 'untitled'].map((scheme) => ({language, scheme}))),
    {scheme: 'file', pattern: '**/*.{mdx,qmd,Rmd}'}
  ]
  let hasExplained = false

  async function connect(isAsked = true): Promise<LanguageClient | undefined> {
    const open = window.activeTextEditor?.document.uri
    const folders = [
      ...(open?.scheme === 'file' ? [dirname(open.fsPath)] : []),
      ...(workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath)
    ]
    const server =
      !started && workspace.isTrusted && findAbove(folders, 'node_modules/tidymark/dist/cli.js')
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
      const advice = findAbove(folders, '.pnp.cjs') ? needsNodeModules : howToInstall
      void window.showInformationMessage(workspace.isTrusted ? advice : needsTrust)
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
