// The pages of a site, by their addresses.
import {type Disk, isUnder, nameOf, relativePath} from '@tidymark/files'
import type {Layout, Routes} from '@tidymark/flavors'
import {addressOf} from './address-of.ts'
import {isPageIn, type Page} from './page.ts'
import {pagesUnder} from './pages-under.ts'

export interface Entry {
  /** A page, or a folder that the engine makes a page for. */
  path: string
  kind: 'file' | 'folder'
  address: string
  /** Which of the page's aliases this address is. */
  alias?: number | undefined
  unmodelled: string | undefined
}

/** An address as the index has it: `a.html` is `a`, and `a/index.html` is `a/`. */
export function keyOf(address: string, {ignoresCase}: Routes): string {
  const key = address
    .normalize()
    .replace(/\.html?$/, '')
    .replace(/(^|\/)index$/, '$1')
  return ignoresCase ? key.toLowerCase() : key
}

const lastPartOf = (key: string): string => nameOf(key.replace(/\/$/, '')).toLowerCase()

/** Where two pages have one address, the lower rank is the page. */
const rankOf = ({path, kind, alias}: Entry): number =>
  alias !== undefined ? 3 : kind === 'folder' ? 2 : Number(/readme\.\w+$/i.test(path))

export class SiteIndex {
  readonly #routes: Routes
  readonly #redirects: ReadonlySet<string>
  readonly #byKey = new Map<string, Entry>()
  readonly #byLastPart = new Map<string, Entry[]>()
  /** The pages whose addresses have a part that is not known. */
  readonly #byPattern = new Map<string, {pattern: RegExp; entries: Entry[]}>()

  constructor(page: Page & {site: Layout}, disk: Disk) {
    const {site, routes} = page
    this.#routes = routes
    this.#redirects = new Set(
      site.redirects?.map((address) => keyOf(address, routes).replace(/\/$/, ''))
    )
    const isPage = (name: string): boolean => isPageIn(name, routes)
    const lists = new Map<string, string>()
    for (const path of new Set(site.roots.flatMap((root) => pagesUnder(root, disk, isPage)))) {
      const found = addressOf(path, page, disk)
      if (!found) continue
      const {unmodelled, aliases = []} = found
      this.#add({path, kind: 'file', address: found.path, unmodelled})
      for (const [alias, address] of aliases.entries())
        this.#add({path, kind: 'file', address, alias, unmodelled: undefined})
      if (!routes.listsTopFolders) continue
      const root = site.roots.find((one) => isUnder(path, one)) as string
      const [top, deeper] = relativePath(root, path).split('/')
      for (const folder of deeper ? [root, `${root}/${top}`] : [root])
        lists.set(listPageOf(folder, routes.languageOf?.(path)), folder)
    }
    // The disk finds any other file by its path.
    for (const root of site.addressOfFile ? site.roots : [])
      for (const path of pagesUnder(root, disk, (name) => !isPage(name))) {
        const found = addressOf(path, page, disk)
        if (found && found.path !== relativePath(root, path))
          this.#add({path, kind: 'file', address: found.path, unmodelled: found.unmodelled})
      }
    for (const [list, path] of lists) {
      const found = site.addressOf(list, disk)
      if (found)
        this.#add({path, kind: 'folder', address: found.path, unmodelled: found.unmodelled})
    }
  }

  get(key: string): Entry | undefined {
    return this.#byKey.get(key)
  }

  /** Whether the build makes this address without a file for it. */
  isGenerated(key: string): boolean {
    return this.#redirects.has(key) || Boolean(this.#routes.pagers?.test(key))
  }

  /**
   * The pages that may be at an address which none is known to have. If the address itself is a guess, that is any
   * page with its last part.
   */
  possibleAt(key: string, isGuess: boolean): Entry[] {
    const named = this.#byLastPart.get(lastPartOf(key)) ?? []
    const matching = [...this.#byPattern.values()].filter(({pattern}) => pattern.test(key))
    return [
      ...named.filter(({unmodelled}) => isGuess || unmodelled),
      ...matching.flatMap(({entries}) => entries)
    ]
  }

  #add(entry: Entry): void {
    const key = keyOf(entry.address, this.#routes)
    if (key.includes('{{')) {
      const parts = key
        .replace(/\/$/, '')
        .split(/\{\{.*?\}\}/)
        .map((part) => part.replace(/\W/g, '\\$&'))
      // One wildcard for all the unknown parts keeps the match linear.
      const source = `^${parts[0]}.*${parts.at(-1)}/?$`
      const known = this.#byPattern.get(source) ?? {pattern: new RegExp(source), entries: []}
      known.entries.push(entry)
      this.#byPattern.set(source, known)
      return
    }
    const rival = this.#byKey.get(key)
    if (!rival || rankOf(entry) < rankOf(rival)) this.#byKey.set(key, entry)
    const named = this.#byLastPart.get(lastPartOf(key)) ?? []
    named.push(entry)
    this.#byLastPart.set(lastPartOf(key), named)
  }
}

/** The page that a folder would have if its author had written one. */
export const listPageOf = (folder: string, language?: string): string =>
  `${folder}/_index${language ? `.${language}` : ''}.md`
