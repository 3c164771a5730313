import {createRequire} from 'node:module'
import {join} from 'node:path'

const require = createRequire(import.meta.url)

export function version(): string {
  return (require('tidymark/package.json') as {version: string}).version
}

/** The path of a file in the package. */
export function installed(name: string): string {
  return join(require.resolve('tidymark/package.json'), '..', name)
}
