// Prints the page's outline and HTML. In an app, Next or Vite takes these steps.
import {register} from 'fumadocs-mdx/node'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'

register({configPath: 'source.config.js'})
const page = await import('./content/page.mdx')
console.log(page.toc.map(({url}) => url).join(' '))
console.log(renderToStaticMarkup(createElement(page.default)))
