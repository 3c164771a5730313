import {relativePath, stemOf} from '@tidymark/files'
import {withEndings} from '@tidymark/files/names'
import type {Address} from '../../routes.ts'
import {existing, rootOf, within} from '../../site/addresses.ts'
import type {Settings} from '../../site/settings.ts'
import {type SiteReader, scripts, trimSlashes} from '../../site/site.ts'

/** The engine puts `base` in front of a link by itself, and `cleanUrls` changes no link. */
const addresses = {modelled: ['srcDir', 'rewrites'], unmodelled: ['extends.rewrites']}
const ids = {
  unmodelled: [
    'markdown.anchor.slugify',
    'markdown.anchor.slugifyWithState',
    'markdown.anchor.getTokensText',
    'markdown.anchor.level'
  ]
}

/** `'en/:rest*': ':rest*'` moves a whole folder. */
const folderRewrite = /^((?:[^:*()]+\/)?):(\w+)(?:[*+]|\(\.\*\))$/

export const vitepress: SiteReader = {
  flavor: 'vitepress',
  markers: [
    ...withEndings('.vitepress/config', scripts),
    ...withEndings('.vitepress/config/index', scripts),
    '.vitepress'
  ],
  read(found) {
    const {settings} = found
    const root = rootOf(found, settings.text('srcDir') ?? '.')
    const base = found.base ?? settings.text('base')
    const unmodelled = settings.unmodelled(addresses)
    const ending = settings.flag('cleanUrls') ? '' : '.html'
    const rewrites = settings.entries('rewrites')
    return {
      place: {root: existing(found, root), base: trimSlashes(base) && base},
      generated: [],
      ids: {unmodelled: settings.unmodelled(ids)},
      layout: {
        base: trimSlashes(base),
        roots: [root],
        staticFolders: [
          within(root, settings.text('vite.publicDir') ?? 'public'),
          within(found.folder, 'public')
        ],
        addressOf(page) {
          const file = rewritten(relativePath(root, page), rewrites)
          // `[name].md` stands for many pages.
          const stem = stemOf(file.path).replace(/\[(\w+)\]/g, '{{$1}}')
          return {
            path: /(^|\/)index$/.test(stem) ? stem.slice(0, -5) : stem + ending,
            unmodelled: unmodelled ?? file.unmodelled ?? (stem.includes('{{') ? 'paths' : undefined)
          }
        }
      }
    }
  }
}

function rewritten(path: string, rewrites: readonly [string, Settings][]): Address {
  for (const [from, {value: to}] of rewrites) {
    const [start = ''] = /^[^:*(^]*/.exec(from) ?? []
    if (start === from ? path !== from : !path.startsWith(start)) continue
    if (start === from && typeof to === 'string') return {path: to}
    const [, oldFolder, name] = folderRewrite.exec(from) ?? []
    const [, folder, sameName] = folderRewrite.exec(String(to)) ?? []
    return name && name === sameName
      ? {path: folder + path.slice(oldFolder?.length)}
      : {path, unmodelled: 'rewrites'}
  }
  return {path}
}
