// node render-in-node.js ENGINE MODULES FILE…
// Prints the HTML of each file as one JSON string a line. MODULES is the folder in which the engine is installed.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'

const [engine, folder, ...names] = process.argv.slice(2)
const require = createRequire(join(folder, 'index.js'))
const load = (path) => import(pathToFileURL(join(folder, 'node_modules', path)))

const engines = {
  async vitepress() {
    const {createMarkdownRenderer} = await load('vitepress/dist/node/index.js')
    const markdown = await createMarkdownRenderer(process.cwd())
    const {createSSRApp} = require('vue')
    const {renderToString} = require('vue/server-renderer')
    return (text) => {
      // A build of the site does this before it reads any Markdown.
      const included = text.replace(/<!--\s*@include:\s*(.*?)\s*-->/g, 'another file')
      const html = markdown.render(included, {path: 'a.md', relativePath: 'a.md'})
      return renderToString(createSSRApp({template: `<div>${html}</div>`}))
    }
  },
  async mdx() {
    const {evaluate} = await load('@mdx-js/mdx/index.js')
    const {default: gfm} = await load('remark-gfm/index.js')
    const runtime = require('react/jsx-runtime')
    const {renderToStaticMarkup} = require('react-dom/server')
    return async (text) => {
      const {default: page} = await evaluate(text, {...runtime, remarkPlugins: [gfm]})
      return renderToStaticMarkup(page({}))
    }
  }
}

const render = await engines[engine]()
for (const name of names) {
  const html = await Promise.resolve(readFileSync(name, 'utf8'))
    .then(render)
    .catch((error) => `The page does not build: ${error.message}`)
  console.log(JSON.stringify(html))
}
