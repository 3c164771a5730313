// How a page has its engine bring in another file.

export interface Include {
  /** With the flags `d` and `g`. The group `path` names the file, and the group `part` is there if only some of it is taken. */
  pattern: RegExp
  /** Gives the text with spaces wherever the pattern must not look. */
  mask?(text: string): string
  /** In an included file, `file` is that file, and `page` is the page that shows it. */
  countsFrom: 'file' | 'page' | 'include folders'
  /** What a path may start with, and the folder that this stands for. */
  aliases?: Readonly<Record<string, 'root' | 'site folder'>>
  /** `text` becomes Markdown of the page, unless the include stands in code. A `module` has its own paths to files. */
  brings: 'text' | 'code' | 'module'
  /** In a code fence or span, it is only shown. */
  isIdleInCode?: boolean
  /** In code, one whose file is missing may be an example, as the build goes on without a word. */
  mayBeExample?: boolean
  /** The paths that it can hold. */
  takes: RegExp
  /** What the engine may add to a path. */
  endings?: readonly string[]
  /** A file that is not in the project may come from a theme, or from a step of the build. */
  mayBeElsewhere?: boolean
}

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** An import, or a `require`, of a file of the project. A loader such as `!!raw-loader!` may come first. A path without a dot or an alias in front names a package. */
export const moduleImport: Include = {
  pattern:
    /(?:^import\s*|^(?:import|export|\})[^\n'"]{0,1000}\sfrom\s*|\brequire\(\s*)['"](?:!!?[\w-]+!)?(?<path>(?:\.\.?|@site)\/[^\n'"?]+)[^\n'"]{0,50}['"]/dgm,
  countsFrom: 'file',
  brings: 'module',
  isIdleInCode: true,
  takes: /^[^'"?\\]+$/,
  endings: ['js', 'jsx', 'ts', 'tsx', 'mjs', 'json'].flatMap((ending) => [
    `.${ending}`,
    `/index.${ending}`
  ]),
  mayBeElsewhere: true
}
