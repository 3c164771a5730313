import {statSync} from 'node:fs'
import {basename} from 'node:path'
import {readBytes} from '../files/read-file.ts'
import type {Project} from '../project.ts'

/** Larger files are data or bundles. */
const mostSearchedBytes = 5_000_000

/** What can be searched in any file. It is empty for binary data. */
export function searchableText(project: Project, path: string): string {
  if (statSync(path).size > mostSearchedBytes || /[.-]lock\b/.test(basename(path))) return ''
  try {
    return project.read(path).text
  } catch {
    const bytes = attemptRead(path)
    return bytes.includes('\0') ? '' : bytes
  }
}

function attemptRead(path: string): string {
  try {
    return readBytes(path).toString('latin1')
  } catch {
    // If it is a page, it is on the list of those that were not read.
    return ''
  }
}
