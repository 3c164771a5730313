import type {Disk} from '@tidymark/files'
import {configsAbove} from '../../configs-above.ts'

/** Whether `a.md` is served as `a/`, and not as `a.html`. */
export function usesDirectoryUrls(root: string, disk: Disk): boolean {
  return !configsAbove(root, /^mkdocs\.ya?ml$/, disk).some(({text}) =>
    /^use_directory_urls: *(false|no|off)\b/im.test(text)
  )
}
