/** For documents and for data. Walks of a tree recurse, so a deeper one would overflow the stack. */
export const limits = {
  bytes: 50_000_000,
  /** For TOML and HTML, whose parsers take a hundred times a text's size in memory. */
  markupBytes: 10_000_000,
  cells: 5_000_000,
  blocks: 1_000_000,
  depth: 200,
  aliases: 100
}
