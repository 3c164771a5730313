// The real VitePress, Hugo and mdBook. Each is installed on first use, and kept in node_modules/.cache.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync
} from 'node:fs'
import {join} from 'node:path'
import {root} from './folders.ts'
import {hasMicromamba} from './other-node.ts'
import {sh} from './shell.ts'

/** Test files run at once, so the name is given only to a complete folder. It is a link, as conda's folders cannot move. */
function installed(name, install) {
  const cache = join(root, 'node_modules/.cache/site-engines')
  const folder = join(cache, name)
  if (existsSync(folder)) return folder
  mkdirSync(cache, {recursive: true})
  const draft = mkdtempSync(`${folder}-`)
  try {
    install(draft)
    symlinkSync(draft, folder)
  } catch (error) {
    rmSync(draft, {recursive: true, force: true})
    if (!existsSync(folder)) throw error
  }
  return folder
}

function condaProgram(name, version, program = name) {
  const channel = ['--override-channels', '--channel', 'conda-forge']
  const folder = installed(`${name}-${version}`, (draft) => {
    const prefix = ['--prefix', join(draft, 'env')]
    sh(draft, 'micromamba', 'create', '--yes', ...prefix, ...channel, `${name}=${version}`)
  })
  return join(folder, 'env/bin', program)
}

const npmPackages = (name, ...packages) =>
  installed(name, (draft) => {
    const quiet = ['--prefer-offline', '--no-audit', '--no-fund']
    sh(draft, 'npm', 'install', '--prefix', '.', ...quiet, ...packages)
  })

/** The folder whose `node_modules` has VitePress. */
export const vitepressFolder = () => npmPackages('vitepress-1.6.4', 'vitepress@1.6.4')

/** The same for MDX, with React. */
export const mdxFolder = () =>
  npmPackages('mdx-3', '@mdx-js/mdx@3', 'remark-gfm@4', 'react@19', 'react-dom@19')

const hugoLayout = '<main>{{ .Content }}</main>'

/**
 * For each engine: `files` is an empty site, `pages` the folder of its pages, and `build` takes the site's folder and
 * gives that of the HTML. `htmlOf` names the HTML of a page at the top of `pages`.
 */
export const siteEngines = {
  vitepress: {
    isAvailable: true,
    files: {'docs/.vitepress/config.mjs': 'export default {}\n'},
    pages: 'docs',
    htmlOf: (stem) => `${stem}.html`,
    build(folder) {
      const modules = join(folder, 'node_modules')
      if (!existsSync(modules)) symlinkSync(join(vitepressFolder(), 'node_modules'), modules)
      sh(folder, 'node', 'node_modules/vitepress/bin/vitepress.js', 'build', 'docs')
      return join(folder, 'docs/.vitepress/dist')
    }
  },
  hugo: {
    isAvailable: hasMicromamba,
    files: {
      'hugo.toml':
        'disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n[markup.goldmark.renderer]\nunsafe = true\n',
      'layouts/_default/single.html': hugoLayout,
      'layouts/_default/list.html': hugoLayout
    },
    pages: 'content',
    htmlOf: (stem) => `${stem}/index.html`,
    build(folder) {
      rmSync(join(folder, 'public'), {recursive: true, force: true})
      sh(folder, condaProgram('hugo', '0.162'))
      return join(folder, 'public')
    }
  },
  mdbook: {
    isAvailable: hasMicromamba,
    files: {'book.toml': '[output.html]\nprint.enable = false\nsearch.enable = false\n'},
    pages: 'src',
    htmlOf: (stem) => `${stem}.html`,
    build(folder) {
      sh(folder, condaProgram('mdbook', '0.5'), 'build')
      return join(folder, 'book')
    }
  }
}

/** Debian's MkDocs. Its heading ids and its data are judged elsewhere, through `engines.ts`. */
export const mkdocs = {
  isAvailable: existsSync('/usr/bin/mkdocs'),
  build(folder) {
    sh(folder, '/usr/bin/mkdocs', 'build', '--quiet')
    return join(folder, 'site')
  }
}

/** Debian's Jekyll. */
export const jekyll = {
  isAvailable: existsSync('/usr/bin/jekyll'),
  build(folder) {
    sh(folder, '/usr/bin/jekyll', 'build', '--quiet')
    return join(folder, '_site')
  }
}

/** The `<main>` of each built page, by its path. `files` comes from `filesIn`. */
export function buildSite(name, {folder, read}) {
  const output = {...siteEngines, mkdocs}[name].build(folder)
  const pages = readdirSync(output, {recursive: true}).filter((path) => path.endsWith('.html'))
  const mainOf = (path) =>
    /<main\b[\s\S]*<\/main>/.exec(read(join(output.slice(folder.length + 1), path)))?.[0] ?? ''
  return {output, pages: new Map(pages.map((path) => [path, mainOf(path)]))}
}

/** Build a site with a page for each text, in the empty folder of `files`. Gives the HTML of each page. */
export function renderPages(name, files, texts) {
  const {files: skeleton, pages, htmlOf} = siteEngines[name]
  for (const [path, text] of Object.entries(skeleton)) files.write(path, text)
  for (const [index, text] of texts.entries()) files.write(`${pages}/p${index}.md`, text)
  if (name === 'mdbook')
    files.write('src/SUMMARY.md', texts.map((_, index) => `- [p](p${index}.md)\n`).join(''))
  const built = buildSite(name, files).pages
  return texts.map((_, index) => built.get(htmlOf(`p${index}`)))
}

/** An engine from npm. It builds into the folder `output`. */
function npmEngine(name, packages, command, output, node = () => 'node') {
  return {
    isAvailable: hasMicromamba,
    build(folder) {
      // Astro fails where its packages are outside the project, so the site goes to them.
      const copy = mkdtempSync(join(realpathSync(npmPackages(name, ...packages)), 'site-'))
      try {
        cpSync(folder, copy, {recursive: true})
        sh(copy, node(), ...command)
        cpSync(join(copy, output), join(folder, output), {recursive: true})
      } finally {
        rmSync(copy, {recursive: true})
      }
      return join(folder, output)
    }
  }
}

export const allEngines = {
  ...siteEngines,
  mkdocs,
  jekyll,
  eleventy: npmEngine(
    'eleventy-3.1',
    ['@11ty/eleventy@3.1'],
    ['../node_modules/.bin/eleventy'],
    '_site'
  ),
  astro: npmEngine(
    'starlight-0.43',
    ['astro@7.5', '@astrojs/starlight@0.43'],
    ['../node_modules/.bin/astro', 'build'],
    'dist',
    () => condaProgram('nodejs', '24', 'node')
  ),
  docusaurus: npmEngine(
    'docusaurus-3.10',
    ['@docusaurus/core@3.10', '@docusaurus/preset-classic@3.10', 'react@19', 'react-dom@19'],
    ['../node_modules/.bin/docusaurus', 'build', '--no-minify'],
    'build'
  )
}
