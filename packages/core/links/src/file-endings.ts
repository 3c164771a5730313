const fileEnding =
  /\.(md|markdown|mdx|qmd|rmd|rst|adoc|txt|pdf|png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|mov|zip|t?gz|csv|tsv|xlsx?|docx?|pptx?|jsonl?|ya?ml|toml|xml|ipynb|sh|py|go|rs|java|rb|c|cpp|h|[cm]?[jt]sx?|s?css|tf|sql)$/i

/** A path with another ending, such as `config.module`, may be a page's address. */
export const hasFileEnding = (path: string): boolean => fileEnding.test(path)
