// The files by which each engine is known. They are searched as text, since most are code, and none is ever run.

import {join} from 'node:path'
import {isFolder} from '@tidymark/files/root'
import type {slugifyNames} from '../heading-ids.ts'
import type {FlavorName} from '../names.ts'

export interface Site {
  flavor: FlavorName
  /** The file or folder that tells. All paths are absolute. */
  marker: string
  /** The folders whose pages this engine builds. */
  folders: string[]
  /** Where its routes count from. */
  root: string | undefined
  base?: string | undefined
  slugify?: (typeof slugifyNames)[number] | undefined
  slugSeparator?: string | undefined
}

export const scripts = 'js mjs cjs ts mts'

/** The value of a key that is plain text, in YAML, TOML or JavaScript. */
export function valueIn(text: string, key: string): string | undefined {
  return new RegExp(
    String.raw`(?:^|[{,])[ \t]*["']?${key}["']?[ \t]*[:=][ \t]*["']?([\w./-]+)["']?[ \t]*(?:[,}#\r\n]|//|$)`,
    'mi'
  ).exec(text)?.[1]
}

export type Describe = (folder: string, text: string) => Omit<Site, 'marker'> | undefined

/** The names of the files that give an engine away, and what such a file says of the site. */
export type Marker = [names: string[], Describe]

/** A site whose pages are all in one folder. Where that is missing, they may be anywhere beside the marker. */
export function withPagesIn(
  flavor: Site['flavor'],
  folder: string,
  name: string
): Omit<Site, 'marker'> {
  const root = join(folder, name).replace(/(?<=.)[/\\]$/, '')
  return isFolder(root)
    ? {flavor, folders: [root], root}
    : {flavor, folders: [folder], root: undefined}
}
