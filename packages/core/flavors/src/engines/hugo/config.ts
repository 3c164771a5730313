// What Hugo's config says about links. It is searched as text, since it can be TOML, YAML or JSON.
import {type Disk, isUnder, normalizePath} from '@tidymark/files'
import {configsAbove} from '../../configs-above.ts'
import type {Routes} from '../../routes.ts'

export const hugoConfigName = /^(hugo|config|module|params|permalinks)\.(toml|ya?ml|json)$/

/** As much of a page as decides which config holds for it. */
interface Page {
  routes: Routes
  site: {root: string} | undefined
}

/** Each link of a page asks. */
const known = new WeakMap<Disk, {root: string; text: string}>()

function configOf({site, routes}: Page, disk: Disk): string | undefined {
  if (!site || !routes.hasHugoConfig) return
  const {root} = site
  if (known.get(disk)?.root !== root) {
    const texts = configsAbove(root, hugoConfigName, disk).map(({text}) => text)
    known.set(disk, {root, text: texts.join('\n')})
  }
  return known.get(disk)?.text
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
