import type {Disk} from '@tidymark/files'
import {Computed, readFrontMatter, readPlain, toPlain} from '@tidymark/formats'
import {Settings} from './settings.ts'

/** YAML or TOML between fences, Eleventy's `---js`, or Hugo's JSON. */
const block =
  /^\uFEFF?(?:(---|\+\+\+)(\w*)[ \t]*\r?\n(?:[\s\S]*?\n)??\1[ \t]*(?=\r?\n|$)|\{\s*"[\s\S]*?\n\})/

/** Gives a page's front matter. Its value is undefined if the page has none. */
export type MatterOf = (page: string, disk: Disk) => Settings

/** Parsing takes far longer than reading, so only front matter with one of the `keys` is parsed, and only once. */
export function matterReader(keys: RegExp, adapt = (value: unknown): unknown => value): MatterOf {
  const known = new Map<string, {typed: string; settings: Settings}>()
  return (page, disk) => {
    const [typed, fence, language] = block.exec(disk.read(page) ?? '') ?? []
    if (!typed || !keys.test(typed)) return new Settings(typed && {})
    if (known.get(page)?.typed !== typed) {
      const value = language ? new Computed() : parse(typed, Boolean(fence))
      // A part of a text would keep all of it alive.
      known.set(page, {typed: structuredClone(typed), settings: new Settings(adapt(value))})
    }
    return known.get(page)?.settings as Settings
  }
}

function parse(typed: string, hasFence: boolean): unknown {
  try {
    return hasFence ? toPlain(readFrontMatter(typed).matter) : readPlain(typed, 'json')
  } catch {
    // The engine reports it. Here, the page's address is unknown.
    return new Computed()
  }
}
