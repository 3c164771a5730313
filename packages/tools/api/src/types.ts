import type {Options as Config} from '@tidymark/presets'
import type {Fix} from '@tidymark/report'
import type {MarkdownDocument} from './document.ts'

export interface TextOptions {
  /** The file that the text is, or would be. It decides the config, MDX, and where `src=` and links count from. */
  path?: string | undefined
  /** The content of a config file, or in Node the path of one. By default the nearest config, as for the command. */
  config?: Config | string | undefined
}

/** A message, as the JSON report has it. Lines and columns count from 1. */
export interface Message {
  ruleId: string
  severity: 'error' | 'warning' | 'info'
  line: number
  column: number
  endLine: number
  endColumn: number
  reason: string
  /** Whether formatting fixes it. */
  fixable: boolean
  /** What formatting does about it. */
  readonly fix?: Fix | undefined
  /** A fix that changes the page, and so is never made unasked. */
  unsafeFix?: Fix | undefined
}

/** An entry of the JSON report. */
export interface FileReport {
  path: string
  /** Whether formatting would change the file. */
  changed: boolean
  messages: Message[]
}

/** What goes into a cell. All but `{markdown}` is text, and is escaped. */
export type Value = string | number | bigint | boolean | null | undefined | {markdown: string}

/** Exactly one of these, with the name of a section. */
export type Place = {before: string} | {after: string} | {under: string}

export type Move = Place | {to: 'up' | 'down' | 'top' | 'bottom'}

/** What an edit does to the files of a project. Nothing is written before `write`. */
export interface Changes {
  /** The files whose text changes, by the paths that they will have. */
  readonly files: string[]
  /** What was refused, and each place that may still refer to an old name. */
  readonly messages: (Message & {path: string})[]
  /** A patch that `git apply` accepts. */
  diff(): string
  /** Write all the files, or none. It throws if one cannot be written, or has changed since it was read. */
  write(): Promise<void>
}

/** Paths count from the project's folder. A method throws if a path or a section does not exist, or a config is invalid. */
export interface Project {
  /** The Markdown files that the command would find for these files, folders and globs. By default all. */
  files(patterns?: string | readonly string[]): Promise<string[]>
  /** The entries of the JSON report: one for each file that would change or has a message. The baseline counts. */
  check(patterns?: string | readonly string[]): Promise<FileReport[]>
  /** What `--write` would do. */
  format(patterns?: string | readonly string[]): Promise<Changes>
  open(path: string): Promise<MarkdownDocument>
  /** Give a heading another title. The links in all files follow. */
  renameSection(path: string, name: string, title: string): Promise<Changes>
  /** Move a section in its file or, with `toFile`, to another page. The links in all files follow. */
  moveSection(path: string, name: string, place: Move | {toFile: string}): Promise<Changes>
  /** Move a file or a folder, with the links to it and in it. */
  move(from: string, to: string): Promise<Changes>
}
