import {type Describe, type Marker, valueIn, withPagesIn} from '../../find-site/marker.ts'

const mkdocsSite: Describe = (folder, text) => {
  const setting = /^[^#\n]*slugify[\s\S]{0,200}/m.exec(text)?.[0] ?? ''
  const isLower = /\buslugify(?!_cased)|case\W+(lower|fold)/.test(setting)
  const slugify = setting.includes('pymdownx.slugs')
    ? isLower
      ? 'pymdownx'
      : 'pymdownx-cased'
    : setting.includes('slugify_unicode')
      ? 'unicode'
      : undefined
  // The search plugin has a `separator` too, so only the lines under `toc` count.
  const [toc = ''] =
    /^([ \t]*)(?:- +)?(?:markdown\.extensions\.)?toc:.*(?:\r?\n(?:\1[ \t].*|[ \t]*(?:#.*)?$))*/m.exec(
      text
    ) ?? []
  const slugSeparator = /^[^#\n]*\bseparator: *(["']?)([-_.~+:]*)\1 *(?:[,}#]|$)/m.exec(toc)?.[2]
  return {
    ...withPagesIn('mkdocs', folder, valueIn(text, 'docs_dir') ?? 'docs'),
    slugify,
    slugSeparator
  }
}

export const mkdocsMarkers: Marker[] = [
  [['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml'], mkdocsSite]
]
