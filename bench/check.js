// Check the corpus's .md files, as they are and once tidy, beside the native formatters.
import {cpSync, readdirSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {cli, compare, peer, prettier, timeProcess} from './measure.js'

export default function (scratch, corpus) {
  if (!corpus) return console.log('\ncheck: skipped, because TIDYMARK_CORPUS is not set.')
  const copyTo = (folder) =>
    cpSync(corpus, folder, {
      recursive: true,
      filter: (path) => path.endsWith('.md') || statSync(path).isDirectory()
    })
  const [asItIs, tidy] = ['check', 'tidy'].map((name) => join(scratch, name))
  const plugins = [peer('@dprint/markdown/plugin.wasm')]
  for (const folder of [asItIs, tidy]) {
    copyTo(folder)
    writeFileSync(join(folder, 'dprint.json'), JSON.stringify({incremental: false, plugins}))
  }
  const node = process.execPath
  timeProcess(node, [cli, '--write', '.'], tidy)
  const count = readdirSync(asItIs, {recursive: true}).filter((name) => name.endsWith('.md')).length
  const anchors = join(scratch, 'anchors.json')
  writeFileSync(anchors, JSON.stringify({lint: {'no-broken-anchor': 'warn'}}))

  const tool = (folder, name, args, pattern, rounds) => {
    const run = () => timeProcess(args[0], args.slice(1), folder)
    // The first run fills the caches of the disk, of dprint's plugin and of `--cache`.
    if (!rounds) run()
    return {name, run, didWork: ({output}) => pattern.test(output), rounds}
  }
  const checked = (total, changed = '[1-9][\\d,]*') =>
    new RegExp(`^${changed} of ${total.toLocaleString('en')} files would change`, 'm')
  const rules = 'MD001,MD004,MD055,MD056,MD058,MD060'
  const tools = (folder, summary) => [
    tool(folder, 'tidymark', [node, cli, '--check', '.'], summary),
    tool(folder, 'tidymark, warm --cache', [node, cli, '--check', '--cache', '.'], summary),
    tool(
      folder,
      'oxfmt',
      [peer('.bin/oxfmt'), '--check', '**/*.md'],
      new RegExp(`issues found[^]* on ${count} files`)
    ),
    tool(folder, 'dprint', [peer('.bin/dprint'), 'check'], /Found [1-9]\d* not formatted files/),
    tool(
      folder,
      'rumdl',
      [peer('.bin/rumdl'), 'check', '--no-cache', '--enable', rules, '.'],
      /Found [1-9]\d* issues/
    )
  ]
  const [ours, ...others] = tools(asItIs, checked(count))
  compare(
    `--check on ${count} files`,
    [
      ours,
      ...others,
      tool(
        asItIs,
        'Prettier',
        [node, prettier, '--check', '**/*.md'],
        /issues found in \d+ files/,
        1
      ),
      tool(
        asItIs,
        'tidymark, with no-broken-anchor',
        [node, cli, '--check', '--config', anchors, '.'],
        /no-broken-anchor/
      )
    ],
    7
  )
  compare('--check on those files, after tidymark --write', tools(tidy, checked(count, '0')), 7)

  const parseOnly = fileURLToPath(new URL('parse-only.js', import.meta.url))
  compare(
    'The floor',
    [
      ours,
      tool(
        asItIs,
        'Only reading and parsing',
        [node, parseOnly],
        new RegExp(`^${count} files parsed`)
      ),
      others.find(({name}) => name === 'oxfmt')
    ],
    7
  )

  const copies = join(scratch, 'copies')
  for (let copy = 0; copy < 10; copy++) copyTo(join(copies, String(copy)))
  compare(
    '--check on ten copies',
    [
      {...ours, name: 'One copy'},
      {
        name: 'Ten copies',
        run: () => timeProcess(process.execPath, [cli, '--check', '.'], copies),
        didWork: ({output}) => checked(count * 10).test(output)
      }
    ],
    3
  )
}
