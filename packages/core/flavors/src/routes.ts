// How an engine gives its pages their addresses, and which links it follows.
import type {Disk} from '@tidymark/files'

/** Where a site serves a page. */
export interface Address {
  /**
   * As a browser shows it, without the base and the first slash: `a/`, `a.html` or `a`. A part that cannot be worked
   * out stands as `{{part}}`.
   */
  path: string
  /** Other addresses that lead to the page, as redirects do. */
  aliases?: string[] | undefined
  /** The engine finds a page by its path only from a page of the same language. */
  language?: string
  /** A setting that we do not model, and that the address depends on. Then `path` is a guess. */
  unmodelled?: string | undefined
}

/** Where a site has its files. Folders are absolute. */
export interface Layout {
  /** The folder that holds the page in question, of those that the site takes pages from. */
  root: string
  /** The path that the site is served under, without slashes at its ends. */
  base: string
  /** All the folders that it takes pages from. */
  roots: readonly string[]
  /** The folders whose files are served from the site's top, as they are. */
  staticFolders: readonly string[]
  /** Places among the pages that the build fills from elsewhere. */
  mounted?: readonly string[]
  /** The addresses that its config redirects. */
  redirects?: readonly string[]
  /** Takes a page under `roots`. Returns undefined if the engine builds nothing of it. */
  addressOf(page: string, disk: Disk): Address | undefined
  /** The same for the other files there, if the engine does not serve each of them at its path. */
  addressOfFile?(path: string): Address | undefined
}

/** The flavor has what holds for the engine. A site's config changes some of it, and adds the last fields. */
export interface Routes {
  /** Whether `a.md` is served as `a` or `a.html`, as `a/`, as each page chooses, or as the server does. */
  pages: 'files' | 'folders' | 'by page' | 'either'
  /** The name, without its extension, of the page that stands for its folder. */
  index: RegExp
  /** The files that are pages without being Markdown. */
  otherPages?: RegExp
  ignoresCase?: boolean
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
  /** Although it needs addresses, it finds a Markdown image by its path. */
  imagesByPath?: boolean
  /** It turns the paths of Markdown links into addresses, and leaves those in HTML as they are. */
  htmlNeedsAddresses?: boolean
  /** It only changes the ending of `a.md`, so such a path counts from the page's address. */
  pathsAreAddresses?: boolean
  /** `[a](b c.md)` is a link, although its address has a space. */
  allowsSpaces?: boolean
  /** `/a` stays so in the HTML, so it needs the base in front. */
  needsBase?: boolean
  /** A link by path to a file outside the site's root is dead on the site. */
  servesOnlyRoot?: boolean
  /** The other files among its pages are not served. */
  servesOnlyPages?: boolean
  /** A folder with an `index.md` is one page, and all its other files are served under that page's address. */
  hasBundles?: boolean
  /** A folder at the top gets a page that lists its pages. */
  listsTopFolders?: boolean
  /** A page can call shortcodes, whose arguments may be paths. */
  hasShortcodes?: boolean

  /** A hook or a plugin of the site may turn paths into addresses. */
  mayHaveLinkHook?: boolean
  /** That hook works on the built page, so it gets the links in HTML too. */
  hookSeesHtml?: boolean
  /** The engine's config, and the folder of the site's project. */
  configFile?: string | undefined
  siteFolder?: string | undefined
  /** The folders that the path of an include counts from, where the config decides that. */
  includeFolders?: readonly string[] | undefined
  /** The files that the config puts at the end of every page. */
  appended?: readonly string[] | undefined
  /** The addresses of a list's further pages. A pattern in `allow` could not tell `/a/page/2` from `/a/page/size`. */
  pagers?: RegExp
  /** The `fr` of `a.fr.md`, if the site has that language. */
  languageOf?: ((path: string) => string | undefined) | undefined
  /** Whether a link starts with a setting of the site that is the address of another site. */
  startsElsewhere?: ((path: string) => boolean) | undefined
}

export const indexOrReadme = /^(index|readme)$/i

export const fileRoutes: Routes = {pages: 'files', index: indexOrReadme}
