// Fills a site with links in every spelling, and keeps those that the real engine follows.
import {posix} from 'node:path'
import {endOfInclude, markerMaker} from './markers.ts'

const pageForms = [
  (text, url) => `[${text}](${url})`,
  (text, url) => `[${text}](${url} "Title")`,
  (text, url) => `[${text}](<${url}>)`,
  (text, url) => `[${text}][r${text.slice(1)}]\n\n[r${text.slice(1)}]: ${url}`,
  (text, url) => `See <a href="${url}">${text}</a>.`,
  (text, url) => `| Link |\n| --- |\n| [${text}](${url}) |`
]

const pictureForms = [
  (text, url) => `![${text}](${url})`,
  (text, url) => `See <img alt="${text}" src="${url}">.`
]

/** `look` writes the files that it is given, builds them, and gives what `observe` finds. */
export function writeSite(site, settings, {pick, below, word}, look) {
  const marker = markerMaker()
  const fileAt = (path, kind) => ({
    path,
    inner: posix.relative(site.root, path),
    marker: marker(kind)
  })
  const section = () => ({title: word(), marker: marker('heading'), blocks: []})
  const pages = [...site.pages, ...(settings.pages ?? [])].map((path) => ({
    ...fileAt(path, 'page'),
    frontMatter: site.frontMatter?.(path, marker) ?? '',
    sections: [section(), section()]
  }))
  const pictures = site.pictures.map((path) => fileAt(path, 'picture'))
  const skeleton = site.files({pages, marker}, settings)
  const parts = []

  const filesWith = (isKept) => {
    const textOf = ({title, marker: below, blocks}) =>
      [`## Step ${title}`, below, ...blocks.filter(isKept).map(({text}) => text)].join('\n\n')
    return {
      ...skeleton,
      ...Object.fromEntries([
        // Vite puts a smaller picture into the page.
        ...pictures.map((one) => [
          one.path,
          `<svg xmlns="http://www.w3.org/2000/svg" id="${one.marker}">${' '.repeat(5000)}</svg>`
        ]),
        ...[...pages, ...parts].map((one) => [
          one.path,
          one.code ??
            `${one.frontMatter === undefined ? '' : `${one.frontMatter}# Page\n\n`}${[one.marker, ...one.sections.map(textOf)].join('\n\n')}\n`
        ])
      ])
    }
  }
  const {addresses} = look(filesWith(() => true))
  for (const file of [...pages, ...pictures])
    file.address = addresses.get(file.marker) ?? `/${file.inner}`

  /** `from` is the page that shows the link. */
  function addLink(blocks, from, spell, isPicture) {
    const fitting = (isPicture ? pictures : pages).filter((to) => spell(from, to, settings))
    if (fitting.length === 0) return
    const to = pick(fitting)
    const heading = !isPicture && below(3) > 0 && pick([...to.sections, ...(to.included ?? [])])
    const url = spell(from, to, settings) + (heading ? `#step-${heading.title}` : '')
    const forms = isPicture ? [...pictureForms, ...(site.pictureForms ?? [])] : pageForms
    // A tag cannot stand in a shortcode.
    addForm(blocks, pick(url.includes('{') ? forms.slice(0, 2) : forms), url, heading || to)
  }
  function addForm(blocks, form, url, target) {
    const link = marker('link')
    const text = form(link, url)
    const wraps = site.wrappers && !text.includes('\n') && below(4) === 0
    blocks.push({link, target: target.marker, text: wraps ? pick(site.wrappers)(text) : text})
  }
  function addInclude(includer, part) {
    const texts = (part.code ? site.codeIncludes : site.includes).flatMap(
      (spell) => spell(includer.path, part.path, settings) ?? []
    )
    if (texts.length === 0) return false
    const text = [marker('include'), pick(texts), endOfInclude].join('\n\n')
    pick(includer.sections).blocks.push({text})
    return true
  }
  const pageSpellings = [...site.spellings, ...(site.pageSpellings ?? [])]
  const pictureSpellings = [...site.spellings, ...(site.pictureSpellings ?? [])]

  const [opening, closing] = site.region ?? ['#region cut', '#endregion cut']
  for (let count = 0; site.partFolders && count < 6; count++) {
    const isCode = count % 2 === 1
    const part = fileAt(`${pick(site.partFolders)}/${word()}.${isCode ? 'rs' : 'md'}`, 'part')
    if (isCode) part.code = `// ${opening}\n${part.marker}\n// ${closing}\n`
    else part.sections = [section()]
    parts.push(part)
    // One part is shown in two pages, and one through another part.
    if (count === 4 && addInclude(parts[0], part)) part.shownIn = parts[0].shownIn
    const candidates = pages.toSorted(() => below(3) - 1)
    for (const page of part.shownIn ? [] : candidates)
      if ((part.shownIn?.length ?? 0) < (count === 2 ? 2 : 1) && addInclude(page, part))
        part.shownIn = [...(part.shownIn ?? []), page]
    for (const page of part.shownIn ?? [])
      page.included = [...(page.included ?? []), ...(part.sections ?? [])]
  }
  for (const {sections, shownIn: [page, second] = []} of parts) {
    if (!sections || !page) continue
    const [{blocks}] = sections
    for (let count = 0; count < 3; count++) addLink(blocks, page, pick(pageSpellings), false)
    if (second) continue
    const heading = pick(page.sections)
    addForm(blocks, pageForms[0], `#step-${heading.title}`, heading)
    addLink(blocks, page, pick(pictureSpellings), true)
  }
  for (const page of pages) {
    const blocks = () => pick(page.sections).blocks
    for (const spell of pageSpellings) if (below(2)) addLink(blocks(), page, spell, false)
    for (const spell of pictureSpellings) if (below(3) === 0) addLink(blocks(), page, spell, true)
    for (const heading of [...page.sections, ...(page.included ?? [])])
      addForm(blocks(), pick(pageForms), `#step-${heading.title}`, heading)
  }

  const {facts} = look(filesWith(() => true))
  const keysOf = (link) => [...facts.keys()].filter((key) => key.endsWith(link))
  const arrives = ({link, target}) =>
    !link || (keysOf(link).length > 0 && keysOf(link).every((key) => facts.get(key) === target))
  const blocks = [...pages, ...parts].flatMap(({sections = []}) =>
    sections.flatMap((s) => s.blocks)
  )
  const dropped = new Set(blocks.filter((block) => !arrives(block)).map(({link}) => link))
  return {
    files: filesWith(({link}) => !dropped.has(link)),
    facts: new Map(
      [...facts].filter(([key, value]) => value && !dropped.has(key.split(' ').at(-1)))
    )
  }
}
