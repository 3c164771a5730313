import {cpSync, readdirSync} from 'node:fs'
import {join} from 'node:path'

/** Copy so many of the corpus's .md files, evenly spread, or all of them. Returns their number. */
export function copyPages(corpus, folder, wanted = undefined) {
  const all = readdirSync(corpus, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .sort()
  const count = Math.min(wanted ?? all.length, all.length)
  for (let index = 0; index < count; index++) {
    const name = all[Math.floor(((index + 0.5) * all.length) / count)]
    cpSync(join(corpus, name), join(folder, name))
  }
  return count
}
