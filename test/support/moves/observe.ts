// What a reader finds in a built site.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {endOfInclude, markersIn} from './markers.ts'

const origin = 'http://site.invalid'

const linkOrMarker =
  /<a\s[^>]*?\bhref="([^"]*)"[^>]*>\s*(xlink\d+x)|<img\s[^>]*>|x(?:include|end|part)\d+x/g

/**
 * `facts` says where each link arrives, what each include brings, and which pages are built. A link in an included
 * file has a key for each way to it, such as `xinclude3x xlink9x`. `addresses` has the address of each page and picture.
 */
export function observe(output, {base = '', cleanUrls = false}) {
  const isFile = (path) => statSync(join(output, path), {throwIfNoEntry: false})?.isFile()
  const read = (path) => readFileSync(join(output, path), 'utf8')
  const contentOf = (path) => /<main\b[\s\S]*<\/main>/.exec(read(path))?.[0] ?? ''
  const addressOf = (path) =>
    `${base}/${path}`.replace(/\/index\.html$/, '/').replace(cleanUrls ? /\.html$/ : /$^/, '')

  function arrival(url, from) {
    const {pathname, hash, origin: host} = new URL(url.replaceAll('&amp;', '&'), origin + from)
    if (host !== origin || !`${pathname}/`.startsWith(`${base}/`)) return
    const path = decodeURIComponent(pathname.slice(base.length))
    const file = [path, ...(cleanUrls ? [`${path}.html`] : []), `${path}/index.html`].find(isFile)
    if (!file) return
    if (!file.endsWith('.html')) return markersIn(read(file), 'picture')[0]
    const html = contentOf(file)
    if (!hash) return markersIn(html, 'page')[0]
    const at = html.indexOf(` id="${decodeURIComponent(hash.slice(1))}"`)
    return at === -1 ? undefined : markersIn(html.slice(at), 'heading')[0]
  }

  const facts = new Map()
  const addresses = new Map()
  for (const path of readdirSync(output, {recursive: true}).filter(isFile).sort()) {
    if (path.endsWith('.svg')) addresses.set(markersIn(read(path))[0], addressOf(path))
    if (!path.endsWith('.html')) continue
    const html = contentOf(path)
    const [page] = markersIn(html, 'page')
    if (page) addresses.set(page, addressOf(path))
    for (const marker of markersIn(html, 'page|heading')) facts.set(marker, 'built')
    const includes = []
    for (const [found, href, label] of html.matchAll(linkOrMarker)) {
      if (found === endOfInclude) includes.pop()
      else if (found.startsWith('xinclude')) includes.push(found)
      else if (found.startsWith('xpart')) {
        if (includes.length > 0) facts.set(includes.join(' '), found)
      } else {
        const link = label ?? markersIn(found, 'link')[0]
        const url = href ?? /\bsrc="([^"]*)"/.exec(found)?.[1] ?? ''
        const key = [...includes, link].join(' ')
        // A link of the navigation is on every page, and has to arrive from each.
        if (link && (!facts.has(key) || facts.get(key)))
          facts.set(key, arrival(url, addressOf(path)))
      }
    }
  }
  return {facts, addresses}
}
