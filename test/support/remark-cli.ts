import {spawnSync} from 'node:child_process'
import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {root} from './folders.ts'

/** Make `tidymark` a package that a remark config in `folder` can name, and write that config. */
export function setUpRemark(folder, plugins) {
  if (mkdirSync(join(folder, 'node_modules'), {recursive: true}))
    symlinkSync(root, join(folder, 'node_modules/tidymark'), 'junction')
  writeFileSync(join(folder, '.remarkrc.json'), JSON.stringify({plugins}))
}

/** Run the real remark-cli. `reports` has an entry with the messages of each file. */
export function remarkCli(cwd, ...args) {
  const cli = join(root, 'node_modules/remark-cli/cli.js')
  const reporter = join(root, 'test/support/json-reporter.js')
  const {status, stderr} = spawnSync(
    process.execPath,
    [cli, '--no-stdout', '--report', reporter, ...args],
    {cwd, encoding: 'utf8', maxBuffer: 1e9}
  )
  if (!stderr.startsWith('[')) throw new Error(stderr)
  return {status, reports: JSON.parse(stderr)}
}
