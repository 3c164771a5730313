// The real engines. Each takes the texts of pages, and gives the HTML of each.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {filesIn} from './folders.ts'
import {sh} from './shell.ts'

/** A folder with `mkdocs.py` and `jekyll.rb`, which print one JSON string of HTML for each named file. */
const renderers = process.env.TIDYMARK_RENDERERS

export const hasEngines =
  Boolean(renderers) &&
  ['hugo', 'pandoc', 'cmark-gfm', 'ruby'].every((name) => !spawnSync(name, ['--help']).error)

export function engine(render) {
  return (texts) => {
    if (texts.length === 0) return []
    const files = filesIn(mkdtempSync(join(tmpdir(), 'tidymark-engine-')))
    try {
      const names = texts.map((_, index) => `content/p${index}.md`)
      for (const [index, name] of names.entries()) files.write(name, texts[index])
      const pages = render(files, names, texts)
      if (pages.length !== texts.length) throw new Error('The engine left out a page.')
      return pages
    } finally {
      rmSync(files.folder, {recursive: true})
    }
  }
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
const withoutFrontMatter = (text) => text.replace(/^\uFEFF?---\r?\n[\s\S]*?\n---\r?\n/, '')

// One process for all pages. The widths of a table's columns are part of its HTML.
const pandocFilter = `function Pandoc()
  for name in io.lines('names') do
    local file = io.open(name)
    local text = file:read('a'):gsub('\\r', '')
    file:close()
    io.write(pandoc.write(pandoc.read(text, 'markdown'), 'html'), '\\0')
  end
  os.exit(0)
end`

export const engines = {
  mkdocs: engine(({folder}, names) =>
    jsonLines(sh(folder, '/usr/bin/python3', join(renderers, 'mkdocs.py'), ...names))
  ),

  jekyll: engine(({folder}, names) =>
    jsonLines(sh(folder, 'ruby', '-Eutf-8', join(renderers, 'jekyll.rb'), ...names))
  ),

  pandoc: engine(({folder, write}, names, texts) => {
    for (const [index, name] of names.entries()) write(name, withoutFrontMatter(texts[index]))
    write('names', names.join('\n'))
    write('render.lua', pandocFilter)
    write('empty.md', '')
    return sh(folder, 'pandoc', '--quiet', '-L', 'render.lua', 'empty.md').split('\0').slice(0, -1)
  }),

  github: engine(({folder}, names) =>
    names.map((name) =>
      sh(folder, 'cmark-gfm', '--unsafe', '-e', 'table', '-e', 'footnotes', '-e', 'tasklist', name)
    )
  ),

  // Each shortcode shows its arguments and its body, so no change in either goes unseen.
  hugo: engine(({folder, write, path}, names, texts) => {
    const all = texts.join('\n')
    const namesOf = (pattern) => new Set(Array.from(all.matchAll(pattern), (match) => match[1]))
    const paired = namesOf(/\{\{[<%]\s*\/\s*(\w[\w-]*)/g)
    const closed = namesOf(/\{\{<\s*(\w[\w-]*)[^{}]*\/>\}\}/g)
    for (const name of namesOf(/\{\{[<%]\s*(\w[\w-]*)/g)) {
      const body = paired.has(name) || closed.has(name) ? '\n{{ .Inner }}' : ''
      write(`layouts/shortcodes/${name}.html`, `{{ jsonify .Params }}${body}`)
    }
    for (const [index, name] of names.entries())
      write(name, `---\ntitle: a\n---\n${withoutFrontMatter(texts[index])}`)
    write('layouts/_default/single.html', '{{ .Content }}')
    write(
      'config.toml',
      'disableKinds = ["home", "taxonomy", "term", "RSS", "sitemap"]\n[markup.goldmark.renderer]\nunsafe = true\n[markup.highlight]\ncodeFences = false\n'
    )
    sh(folder, 'hugo')
    return texts.map((_, index) => readFileSync(path(`public/p${index}/index.html`), 'utf8'))
  })
}
