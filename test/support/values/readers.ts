// The eight engines that judge a value, each with its template tags. `render` gives the HTML of each text.
import {join} from 'node:path'
import {engine, engines, jsonLines} from '../engines.ts'
import {folderWith} from '../folders.ts'
import {sh} from '../shell.ts'
import {mdxFolder, renderPages, vitepressFolder} from '../site-engines.ts'

const script = (name) => join(import.meta.dirname, name)
const inNode = (name, modules) =>
  engine(({folder}, names) =>
    jsonLines(sh(folder, 'node', script('render-in-node.js'), name, modules(), ...names))
  )
const extensions = ['table', 'footnotes', 'autolink', 'strikethrough', 'tagfilter'].flatMap(
  (name) => ['-e', name]
)

export const readers = {
  'cmark-gfm': {
    flavor: 'gfm',
    render: engine(({folder}, names) =>
      names.map((name) => sh(folder, 'cmark-gfm', '--unsafe', ...extensions, name))
    )
  },
  Pandoc: {flavor: 'pandoc', render: engines.pandoc},
  'Python-Markdown': {flavor: 'mkdocs', render: engines.mkdocs},
  'Liquid with kramdown': {
    flavor: 'jekyll',
    render: engine(({folder}, names) =>
      jsonLines(sh(folder, 'ruby', '-Eutf-8', script('liquid-kramdown.rb'), ...names))
    )
  },
  Hugo: {flavor: 'hugo', render: (texts) => renderPages('hugo', folderWith(), texts)},
  'Older Hugo': {flavor: 'hugo', render: engines.hugo},
  mdBook: {flavor: 'mdbook', render: (texts) => renderPages('mdbook', folderWith(), texts)},
  'VitePress with Vue': {flavor: 'vitepress', render: inNode('vitepress', vitepressFolder)},
  MDX: {flavor: 'gfm', isMdx: true, render: inNode('mdx', mdxFolder)}
}
