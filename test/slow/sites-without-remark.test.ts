// The recipes in the manual for site generators that run no remark plugins.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {root} from '../support/folders.ts'
import {contentOf, expectedContent, textsOf} from '../support/page.ts'
import {sh} from '../support/shell.ts'

const fromRoot = (path) => readFileSync(join(root, path), 'utf8')
const page = fromRoot('examples/unified/page.md')

describe.each([
  {
    tool: 'mkdocs',
    flavor: 'mkdocs',
    files: {'mkdocs.yml': 'site_name: Example\ndocs_dir: built\n'},
    recipe: 'cp -R docs/. built && tidymark --build --out-dir built docs && mkdocs build',
    result: 'site/page/index.html'
  },
  {
    tool: 'hugo',
    flavor: 'gfm',
    files: {'config.toml': '', 'layouts/_default/single.html': '{{ .Content }}'},
    recipe:
      'cp -R docs/. built && tidymark --build --out-dir built docs && hugo --contentDir built',
    result: 'public/page/index.html'
  },
  {
    tool: 'jekyll',
    flavor: 'jekyll',
    files: {},
    recipe:
      'cp -R docs/. built && tidymark --build --out-dir built docs && jekyll build --source built',
    result: '_site/page.html'
  }
])('$tool', ({tool, flavor, files, recipe, result}) => {
  function build(script) {
    const {folder, read} = project({
      ...files,
      'tidymark.config.json': {flavor},
      'docs/page.md': page,
      'docs/parts.csv': 'part,stock,note\nBolt,120,M4 {a} <b>\nNut,7,a_b *c*\n'
    })
    sh(folder, 'sh', '-c', `tidymark() { node "${join(root, 'dist/cli.js')}" "$@"; }; ${script}`)
    return read(result).replace(/<(script|nav)[\s\S]*?<\/\1>/g, '')
  }
  const fromFile = ['Nut', '7', 'a_b *c*', 'Bolt', '120', 'M4 {a} <b>']
  const skip = Boolean(spawnSync(tool, ['--help']).error)

  test('--build --out-dir makes the whole page', {skip}, () => {
    expect(fromRoot('docs/integrations.md')).toContain(recipe)
    const html = build(recipe)
    expect(textsOf(html, 'td').slice(0, 10)).toEqual([
      ...expectedContent.cells.slice(0, 4),
      ...fromFile
    ])
    expect(contentOf(html)).toMatchObject({headings: expectedContent.headings, hasLeftovers: false})
  })

  test('--write fills a region that the engine shows as a table', {skip}, () => {
    const html = build(`tidymark --write docs && ${recipe.replace(/tidymark .*? && /, '')}`)
    expect(textsOf(html, 'td').join('|')).toContain(fromFile.join('|'))
  })
})
