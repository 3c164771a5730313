// In Hugo's `b.fr.md`, a link to `a.md` means `a.fr.md`.
import {byListing, type Disk, folderOf, type Listing, nameOf} from '@tidymark/files'
import type {Found} from './by-path.ts'

const plainName = (path: string, language: string): string =>
  path.replace(new RegExp(String.raw`\.${language}(?=\.\w+$)`), '')

const listingsByLanguage = byListing(() => new Map<string, Listing>())

function withPlainNames(entries: Listing, language: string): Listing {
  return new Map(
    [...entries].flatMap(
      ([name, kind]) =>
        [
          [name, kind],
          [plainName(name, language), kind]
        ] as const
    )
  )
}

/** The files as a page in that language sees them: a translation also has the plain name. */
export function diskInLanguage(disk: Disk, language: string): Disk {
  return {
    ...disk,
    list(folder) {
      const entries = disk.list(folder)
      if (!entries) return
      const known = listingsByLanguage(entries)
      if (!known.has(language)) known.set(language, withPlainNames(entries, language))
      return known.get(language)
    }
  }
}

/** What was found by its plain name, in that language if there is a translation. */
export function inLanguage(found: Found, language: string, disk: Disk): Found {
  const path = found.path.replace(/\.\w+$/, `.${language}$&`)
  if (!disk.list(folderOf(path))?.has(nameOf(path))) return found
  return {
    ...found,
    path,
    spell: (from, target, future) => found.spell(from, plainName(target, language), future)
  }
}
