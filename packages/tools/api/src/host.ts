import type {Engine, Message} from '@tidymark/engine'
import type {Project, TextOptions} from './types.ts'

/** A text's place in the world. */
export interface Setting {
  engine: Engine
  /** For the engine, and for reports. */
  path: string
  name: string
  /** The config's `ignore` names it. */
  isIgnored: boolean
  /** A check's result without what the baseline holds. */
  withBaseline(result: {changed: boolean; messages: Message[]}): {
    changed: boolean
    messages: Message[]
  }
  /** Put `after` in the place of the file, which must still hold `before`. */
  save(before: string, after: string): Promise<void>
}

/** What differs between Node and a browser. */
export interface Host {
  settingOf(options: TextOptions): Promise<Setting>
  openProject(folder: string, options: Pick<TextOptions, 'config'>): Promise<Project>
}
