export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1] ?? ''
}

export function isMarkdownName(name: string): boolean {
  return /\.(md|markdown|mdx)$/i.test(name)
}

export function isMdxName(name: string): boolean {
  return /\.mdx$/i.test(name)
}
