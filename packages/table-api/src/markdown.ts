import * as reader from '@tidymark/table-markdown'

/** What `#markdown` is in a bundle, where nothing can be loaded on demand. */
export function markdownReader(): typeof reader {
  return reader
}
