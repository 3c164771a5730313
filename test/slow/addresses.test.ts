// The real engine builds a site. A link to each address and id in its HTML has to pass the strict check, and lead to
// the right page. A link that is a little wrong has to fail.
import {readdirSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {addressSites} from '../support/address-sites.ts'
import {project} from '../support/built-command.ts'
import {allEngines} from '../support/site-engines.ts'

const headings = [
  'The --force flag',
  'A --- b...',
  'Café & "co"',
  'getUserName() in v2.0',
  'Again',
  'Again'
]

for (const [
  index,
  {engine, files, pages, base = '', unchecked = [], lacksFrontMatter}
] of addressSites.entries())
  test.skipIf(!allEngines[engine].isAvailable)(`${engine}, site ${index}`, () => {
    const paths = Object.keys(pages)
    const textOf = (path, number) =>
      (lacksFrontMatter ? '' : `---\n${pages[path]}\n---\n\n`) +
      [`Page ${number}`, ...headings]
        .map((heading) => `## ${heading}\n\n[a](#page-${number})\n\n`)
        .join('')
    const site = project({
      ...files,
      ...Object.fromEntries(paths.map((path, number) => [path, textOf(path, number)]))
    })
    expect(site.run('--init').stdout).toContain('"strict": true')
    const output = allEngines[engine].build(site.folder).slice(site.folder.length + 1)

    const links = readdirSync(site.path(output), {recursive: true})
      .filter((file) => file.endsWith('.html'))
      .flatMap((file) => {
        const ids = Array.from(
          site.read(join(output, file)).matchAll(/<h2\b[^>]*? id="?([^" >]+)/g),
          ([, id]) => id
        )
        const numbered = ids.filter((id) => /^page-\d+$/.test(id))
        // A list of posts shows several pages, or one without its ids.
        if (numbered.length !== 1) return []
        const address = `/${base}${file.replace(/(^|\/)index\.html$/, '$1')}`
        const own = ids.slice(ids.indexOf(numbered[0])).slice(0, headings.length + 1)
        return own.map((id) => ({page: paths[numbered[0].slice(5)], address, id}))
      })
    expect(new Set(links.map(({page}) => page))).toEqual(new Set(paths))

    const check = (urls) => {
      const probe = join(dirname(paths[0]), 'probe.md')
      site.write(probe, urls.map((url) => `[a](<${url}>)\n`).join(''))
      const {stdout, stderr} = site.run('--check', '--verbose', '--no-cache', probe)
      const at = (pattern) =>
        Array.from((stdout + stderr).matchAll(pattern), ([, line]) => links[line - 1])
      return {broken: at(/:(\d+):\d+ +warning/g), unchecked: at(/:(\d+) +not checked/g)}
    }
    const right = check(links.map(({address, id}) => `${address}#${id}`))
    expect(right.broken.map(({address, id}) => `${address}#${id}`)).toEqual([])
    expect([...new Set(right.unchecked.map(({page}) => page))].sort()).toEqual(unchecked)
    const shots = readdirSync(site.path(output), {recursive: true})
      .filter((file) => file.endsWith('shot.svg'))
      .map((file) => `/${base}${file}`)
    expect(shots.length).toBe(Object.keys(files).filter((file) => file.endsWith('shot.svg')).length)
    expect(check(shots)).toEqual({broken: [], unchecked: []})
    const known = links.filter(({page}) => !unchecked.includes(page))
    for (const urlOf of [
      ({address, id}) => `${address}#${id}x`,
      ({address}) => address.replace(/(\/|\.html)$/, '/gone/x$1')
    ])
      expect(check(links.map(urlOf)).broken).toEqual(expect.arrayContaining(known))
  })
