import {nameOf} from '@tidymark/files'
import {existing, joined, partsOf, rootOf} from '../../site/addresses.ts'
import {type SiteReader, trimSlashes} from '../../site/site.ts'

const addresses = {modelled: ['book.src', 'build.use-default-preprocessors']}
const ids = {modelled: ['output.html.smart-punctuation']}

export const mdbook: SiteReader = {
  flavor: 'mdbook',
  markers: ['book.toml'],
  read(found) {
    const {settings} = found
    const root = rootOf(found, settings.text('book.src') ?? 'src')
    const html = settings.at('output.html')
    const readmeBecomesIndex =
      settings.flag('build.use-default-preprocessors') !== false ||
      settings.get('preprocessor.index') !== undefined
    const index = readmeBecomesIndex ? /^(index|readme)$/i : /^index$/
    const isPlain = (html.flag('smart-punctuation') ?? html.flag('curly-quotes')) === false
    const unmodelled = settings.unmodelled(addresses)
    return {
      place: {root: existing(found, root)},
      generated: ['/', '/index.html', '/print.html'],
      routes: {readmeBecomesIndex, index},
      ids: {...(isPlain && {smart: String}), unmodelled: settings.unmodelled(ids)},
      layout: {
        base: trimSlashes(found.base ?? html.text('site-url')),
        roots: [root],
        redirects: html.entries('redirect').map(([from]) => joined(from.replace(/#.*/, ''))),
        staticFolders: [],
        addressOf(page) {
          if (nameOf(page) === 'SUMMARY.md') return
          const {folders, name} = partsOf(page, root)
          return {path: joined(...folders, index.test(name) ? '' : `${name}.html`), unmodelled}
        }
      }
    }
  }
}
