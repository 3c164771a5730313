import * as reader from '../markdown/index.ts'

/** What `#markdown` is in a bundle, where nothing can be loaded on demand. */
export function markdownReader(): typeof reader {
  return reader
}
