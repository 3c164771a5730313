/** The one list of Markdown extensions. */
export const extensions = {
  /** A search of a folder takes these. */
  usual: ['md', 'markdown', 'mdx'],
  /** Quarto and R Markdown. A search takes them under the flavor `pandoc`. */
  pandoc: ['qmd', 'Rmd'],
  /** These are Markdown only where the user names the file. */
  rare: ['mdown', 'mdwn', 'mkd', 'mkdn', 'mdc', 'mdoc', 'txt']
}

export const configNames = ['json', 'js', 'mjs'].map((extension) => `tidymark.config.${extension}`)

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1] ?? ''
}

function endsIn(endings: readonly string[]): (name: string) => boolean {
  const pattern = new RegExp(`\\.(${endings.join('|')})$`, 'i')
  return (name) => pattern.test(name)
}

export const isMdxName = endsIn(['mdx'])
export const isMarkdownName = endsIn(extensions.usual)
export const isPandocName = endsIn(extensions.pandoc)
/** Whether a link to this file is one to a page, with headings. */
export const isPageName = endsIn([...extensions.usual, ...extensions.pandoc])
export const mayBeMarkdown = endsIn(Object.values(extensions).flat())

export const withEndings = (stem: string, endings: string): string[] =>
  endings.split(' ').map((ending) => `${stem}.${ending}`)
