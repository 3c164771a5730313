// remark-cli on the corpus's .md files, as whole processes, beside the preset that its users usually have.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {copyPages} from './copy-pages.js'
import {cli, compare, installed, peer, timeProcess} from './measure.js'

export default function (scratch, corpus) {
  if (!corpus) return console.log('\nremark-cli: skipped, because TIDYMARK_CORPUS is not set.')
  const folder = join(scratch, 'remark-cli')
  const count = copyPages(corpus, folder)
  writeFileSync(join(folder, 'tidymark.config.json'), '{}')
  const usual = [peer('remark-gfm/index.js'), peer('remark-preset-lint-recommended/index.js')]
  const [lint, parse] = [installed('dist/lint.js'), installed('dist/parse.js')]
  const nothing = join(scratch, 'nothing.mjs')
  writeFileSync(nothing, "export default function () { this.parser = () => ({type: 'root'}) }")

  let configs = 0
  const remark = (name, plugins, pattern) => {
    const config = join(scratch, `remarkrc-${configs++}.json`)
    writeFileSync(config, JSON.stringify({plugins}))
    const args = [peer('remark-cli/cli.js'), '.', '--quiet', '--rc-path', config]
    return {
      name,
      run: () => timeProcess(process.execPath, args, folder),
      didWork: ({output}) => pattern.test(output) && !output.includes('Cannot process file')
    }
  }
  compare(
    `remark-cli on ${count} files`,
    [
      remark('remark-gfm and remark-preset-lint-recommended', usual, /no-literal-urls/),
      remark('The same, with tidymark/parse', [parse, ...usual], /no-literal-urls/),
      remark('tidymark/lint', [lint], /table-format/),
      remark('tidymark/lint with config: true', [[lint, {config: true}]], /table-format/),
      remark('remark-cli, parsing nothing', [nothing], /^$/),
      {
        name: 'tidymark --check',
        run: () => timeProcess(process.execPath, [cli, '--check', '.'], folder),
        didWork: ({output}) => /table-format/.test(output)
      }
    ],
    3
  )
}
