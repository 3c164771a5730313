import {readFileSync} from 'node:fs'
import {join} from 'node:path'

export function version(): string {
  return (JSON.parse(readFileSync(installed('package.json'), 'utf8')) as {version: string}).version
}

/** The path of a file in the package. This code runs as dist/command/command.cjs. */
export function installed(name: string): string {
  return join(__filename, '../../..', name)
}
