// How an engine gives its pages their addresses.

export interface Routes {
  /** It tells the records apart. */
  name: string
  /** Whether `a.md` is served as `a` or `a.html`, as `a/`, or in either way. */
  pages: 'files' | 'folders' | 'either'
  /** The name, without its extension, of the page that stands for its folder. */
  index: RegExp
  /** `a/a.md` stands for its folder too. */
  folderNameIsIndex?: boolean
  /** What a route keeps of the name of a file or folder. */
  segment?(name: string): string
  ignoresCase?: boolean
  /** `a.fr.md` is served under `fr/`. */
  languageSuffix?: boolean
  /** The keys of front matter that set the whole route, or its last part. A key in both sets the whole if it starts with `/`. */
  frontMatter?: {whole: string[]; last: string[]}
  /** A link may name a page's file as if it were a folder: `a/` beside `a.md`. */
  slashNamesFile?: boolean
  /** A path to a page's file that does not start with a dot may count from the site's root. */
  filesFromRoot?: boolean
  /** `../../other/a.md` becomes an address unseen, so past the root it may lead into another site on the same host. */
  leavesSiteByFile?: boolean
  /** The file in the site's root that lists the pages. No other page is built. */
  pageList?: string
  /** `README.md` is built as `index.html`, so a link has to name it `index.md`. */
  readmeBecomesIndex?: boolean
  /** Without a hook, a link to `a.md` stays so in the HTML, and is dead. */
  needsAddresses?: boolean
  /** It turns the paths of Markdown links into addresses, and leaves those in HTML as they are. */
  htmlNeedsAddresses?: boolean
  /** A link by path to a file outside the site's root is dead on the site. */
  servesOnlyRoot?: boolean
  /** A folder with an `index.md` is one page, and all its other files are served under that page's address. */
  hasBundles?: boolean
  /** The site's config can mount files among the pages, and has values that a link can start with. */
  hasHugoConfig?: boolean
  /** The folders, in or above the site's root, whose files are served from its top. */
  staticFolders: string[]
}

export const indexOrReadme = /^(index|readme)$/i

export const fileRoutes: Routes = {
  name: 'files',
  pages: 'files',
  index: indexOrReadme,
  staticFolders: []
}
