import {existsSync, statSync} from 'node:fs'
import {join} from 'node:path'

/** Follows each link and image of a site from `buildSite`, as a browser would. Gives their number, and the dead ones. */
export function followLinks({output, pages}) {
  const origin = 'http://site.invalid'
  const links = [...pages].flatMap(([page, html]) =>
    Array.from(
      html.matchAll(/<(?:a|img)\s(?![^>]*class="header)[^>]*?\b(?:href|src)="([^"]*)"/g),
      ([, url]) => ({
        page,
        url,
        address: new URL(url, `${origin}/${page}`)
      })
    ).filter(({address}) => address.origin === origin)
  )
  const isAlive = ({pathname, hash}) => {
    const path = decodeURIComponent(pathname).slice(1)
    const isFolder = statSync(join(output, path), {throwIfNoEntry: false})?.isDirectory()
    const file = isFolder ? join(path, 'index.html') : path
    const id = decodeURIComponent(hash.slice(1))
    return (
      existsSync(join(output, file)) && (!id || Boolean(pages.get(file)?.includes(` id="${id}"`)))
    )
  }
  const dead = links
    .filter(({address}) => !isAlive(address))
    .map(({page, url}) => `${page}: ${url}`)
  return {count: links.length, dead}
}
