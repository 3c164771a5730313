// In MyST, `(label)=` holds for the whole project: `[a](#label)` finds it in any page.
import {type Disk, folderOf} from '@tidymark/files'
import {pagesUnder} from '@tidymark/links'

const markers = ['conf.py', 'myst.yml', '_toc.yml']

/** A host that lives long sees new labels after this time. */
const labelMilliseconds = 2000

/** Gives the labels that a page sees: those under the nearest MyST or Sphinx config, or else under its own folder. */
export function createLabelReader(): (page: string, disk: Disk) => ReadonlySet<string> {
  const known = new Map<string, {labels: Set<string>; until: number}>()
  return (page, disk) => {
    let top = folderOf(page)
    for (
      let folder = top;
      disk.list(folder) && folder !== folderOf(folder);
      folder = folderOf(folder)
    ) {
      if (!markers.some((name) => disk.list(folder)?.has(name))) continue
      top = folder
      break
    }
    disk.dependOnAll(top)
    let found = known.get(top)
    if (!found || found.until < Date.now()) {
      const labels = pagesUnder(top, disk).flatMap((path) => labelsIn(disk.read(path) ?? ''))
      found = {labels: new Set(labels), until: Date.now() + labelMilliseconds}
      known.set(top, found)
    }
    return found.labels
  }
}

function labelsIn(text: string): string[] {
  if (!text.includes(')=') && !text.includes(':name:') && !text.includes(':label:')) return []
  const labels = text.matchAll(/^[ \t>]*(?:\(([^()\n]+)\)=|:(?:name|label): *(\S+))[ \t\r]*$/gm)
  return Array.from(labels, ([, target, option]) => (target ?? option ?? '').toLowerCase())
}
