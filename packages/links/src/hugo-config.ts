// What Hugo's config says about links. It is searched as text, since it can be TOML, YAML or JSON.
import {type Disk, folderOf, normalizePath} from '@tidymark/files'
import {isUnder, type Page} from './routes.ts'

const configName = /^(hugo|config|module|params)\.(toml|ya?ml|json)$/

/** The text of the nearest config above the site's pages. */
function configOf({site, routes}: Page, disk: Disk): string | undefined {
  if (!site || !routes.hasHugoConfig) return
  for (let folder = site.root; isUnder(folder, disk.root); folder = folderOf(folder)) {
    const paths = [folder, `${folder}/config/_default`].flatMap((place) =>
      [...(disk.list(place)?.keys() ?? [])]
        .filter((name) => configName.test(name))
        .map((name) => `${place}/${name}`)
    )
    if (paths.length > 0) return paths.map((path) => disk.stamp(path) && disk.read(path)).join('\n')
    if (folder === folderOf(folder)) break
  }
}

/** Whether a mount puts a file from elsewhere at this place among the pages. */
export function isMounted(path: string, page: Page, disk: Disk): boolean {
  const targets = configOf(page, disk)?.matchAll(
    /\btarget["']?\s*[:=]\s*["']?content\/([^\s"',}]+)/g
  )
  return Array.from(targets ?? []).some(([, target]) =>
    isUnder(path, normalizePath(`${page.site?.root}/${target}`))
  )
}

/** Whether a link starts with `{{% param repo %}}`, and that setting is the address of another site. */
export function startsWithExternalParam(path: string, page: Page, disk: Disk): boolean {
  const key = /^\{\{[<%]\s*param\s+"?(?:\w+\.)*(\w+)"?\s*[>%]\}\}/.exec(path)?.[1]
  const text = key && configOf(page, disk)
  if (!text) return false
  // YAML may give the value a name first: `repo: &repo https://…`.
  const setting = new RegExp(String.raw`\b${key}["']?\s*[:=]\s*(&\S+\s+)?["']?https?://`, 'i')
  return setting.test(text)
}
