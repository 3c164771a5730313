import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

/** The licence of each package that has a module among `ids`, which a bundle has to carry. */
export function licensesOf(ids) {
  const folders = new Set(
    [...ids].flatMap((id) => /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? [])
  )
  const users = new Map()
  for (const folder of [...folders].sort()) {
    if (!existsSync(join(folder, 'package.json'))) continue
    const {name, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own))
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : license
    users.set(text, (users.get(text) ?? new Set()).add(name))
  }
  return [...users]
    .map(([text, names]) => `${[...names].join(', ')}\n\n${text}\n`)
    .join('\n* * *\n\n')
}
