import {createRequire} from 'node:module'

const require = createRequire(import.meta.url)

export function version(): string {
  return (require('tidymark/package.json') as {version: string}).version
}

/** Where the package is installed. */
export function manifestPath(): string {
  return require.resolve('tidymark/package.json')
}
