import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

/** The licence of each package that has a module among `ids`, which a bundle has to carry. */
export function licensesOf(ids) {
  const folders = new Set(
    [...ids].flatMap((id) => /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? [])
  )
  const notices = [...folders]
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => {
      const {name, version, license} = JSON.parse(
        readFileSync(join(folder, 'package.json'), 'utf8')
      )
      const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own))
      return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`
    })
  return notices.sort().join('\n---\n\n')
}
