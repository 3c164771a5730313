// Check the corpus's .md files beside the native tools, and again with a warm cache.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {copyPages} from './copy-pages.js'
import {cli, compare, oxfmt, peer, timeProcess} from './measure.js'

// With MD060's default style, `any`, rumdl tries each style on each table.
const rumdlConfig = `[global]
enable = ["MD001", "MD004", "MD055", "MD056", "MD058", "MD060"]
[MD004]
style = "dash"
[MD060]
enabled = true
style = "aligned"
`

export default function (scratch, corpus) {
  if (!corpus) return console.log('\ncheck: skipped, because TIDYMARK_CORPUS is not set.')
  const folder = join(scratch, 'check')
  const count = copyPages(corpus, folder)
  const plugins = [peer('@dprint/markdown/plugin.wasm')]
  writeFileSync(join(folder, 'dprint.json'), JSON.stringify({incremental: false, plugins}))
  writeFileSync(join(folder, '.rumdl.toml'), rumdlConfig)
  const linked = join(scratch, 'linked')
  copyPages(corpus, linked)
  const lint = {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}
  writeFileSync(join(linked, 'tidymark.config.json'), JSON.stringify({lint}))

  const node = process.execPath
  const tool = (name, [command, ...args], pattern, cwd = folder) => {
    const run = () => timeProcess(command, args, cwd)
    // The first run fills the caches of the disk, of code, of dprint's plugin and of `--cache`.
    run()
    return {name, run, didWork: ({output}) => pattern.test(output)}
  }
  const checked = new RegExp(
    `^[1-9][\\d,]* of ${count.toLocaleString('en')} files would change`,
    'm'
  )
  const parseOnly = fileURLToPath(new URL('parse-only.js', import.meta.url))
  compare(
    `--check on ${count} files`,
    [
      tool('tidymark', [node, cli, '--check', '.'], checked),
      tool(
        'oxfmt',
        [node, oxfmt, '--check', '**/*.md'],
        new RegExp(`issues found[^]* on ${count} files`)
      ),
      tool('dprint', [peer('.bin/dprint'), 'check'], /Found [1-9]\d* not formatted files/),
      tool('rumdl', [peer('.bin/rumdl'), 'check', '--no-cache', '.'], /Found [1-9]\d* issues/),
      tool('Only reading and parsing', [node, parseOnly], new RegExp(`^${count} files parsed`)),
      tool(
        'tidymark, with both link rules',
        [node, cli, '--check', '.'],
        /no-missing-file/,
        linked
      ),
      tool('tidymark, warm cache', [node, cli, '--check', '--cache', '.'], checked),
      tool(
        'tidymark, warm cache and both link rules',
        [node, cli, '--check', '--cache', '.'],
        /no-missing-file/,
        linked
      )
    ],
    7
  )
}
