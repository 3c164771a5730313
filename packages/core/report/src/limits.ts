/** For documents and for data. Walks of a tree recurse, so a deeper one would overflow the stack. */
export const limits = {
  bytes: 50_000_000,
  /** The parsers of these formats take hundreds of times a text's size in memory. */
  megabytes: {toml: 2, html: 10} as Record<string, number | undefined>,
  yamlValues: 2_500_000,
  cells: 5_000_000,
  blocks: 1_000_000,
  /** In all the `table-of-contents` regions of a document that has several. */
  contentsEntries: 50_000,
  /** Tables of which each is taken from the next. */
  chain: 20,
  depth: 200,
  aliases: 100
}
