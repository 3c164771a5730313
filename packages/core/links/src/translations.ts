// In Hugo's `b.fr.md`, a link to `a.md` means `a.fr.md`.
import {type Disk, folderOf, nameOf} from '@tidymark/files'
import type {Found} from './by-path.ts'

const plainName = (path: string, language: string): string =>
  path.replace(new RegExp(String.raw`\.${language}(?=\.\w+$)`), '')

/** The files as a page in that language sees them: a translation also has the plain name. */
export function diskInLanguage(disk: Disk, language: string): Disk {
  return {
    ...disk,
    list(folder) {
      const entries = disk.list(folder)
      return (
        entries &&
        new Map(
          [...entries].flatMap(
            ([name, kind]) =>
              [
                [name, kind],
                [plainName(name, language), kind]
              ] as const
          )
        )
      )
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
