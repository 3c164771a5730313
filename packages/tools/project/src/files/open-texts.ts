import {resolve} from 'node:path'
import type {FileSystem} from '@tidymark/files'
import {fileSystem} from '@tidymark/files/on-disk'

/** Gives the text that an editor has open at an absolute path, if it has one. */
export type OpenTexts = (path: string) => {text: string; version: number} | undefined

/** The files on disk, with the open texts in the place of their saved ones. */
export function withOpenTexts(openTexts: OpenTexts): FileSystem {
  return {
    find: (request) =>
      fileSystem.find(request).map((file) => {
        const open = openTexts(file.path)
        if (!open) return file
        const read = (): string => {
          // It throws outside the project root, which holds for an open file too.
          file.confine?.()
          return open.text
        }
        return {...file, read}
      }),
    openDisk(...place) {
      const disk = (fileSystem.openDisk as NonNullable<FileSystem['openDisk']>)(...place)
      return {
        ...disk,
        read: (path) => openTexts(resolve(path))?.text ?? disk.read(path),
        stamp(path) {
          const open = openTexts(resolve(path))
          return `${disk.stamp(path)} ${open?.version} ${open?.text.length}`
        }
      }
    }
  }
}
