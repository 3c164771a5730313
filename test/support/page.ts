const textOf = (html) =>
  html
    .replace(/<[^>]*>|\u200B/g, '')
    .replace(/&#(x?)(\w+);/g, (_, hex, code) => String.fromCodePoint(Number(`0${hex}${code}`)))
    .replace(
      /&(quot|lt|gt|rsquo|amp);/g,
      (_, name) => ({quot: '"', lt: '<', gt: '>', rsquo: '’', amp: '&'})[name]
    )

/** The text of each element whose opening tag, without its brackets, matches. */
export const textsOf = (html, tag, attributes = '') =>
  Array.from(
    html.matchAll(new RegExp(`<${tag}(?=[ >])[^>]*${attributes}[^>]*>(.*?)</${tag}>`, 'gs')),
    (match) => textOf(match[1])
  )

export const contentOf = (html) => ({
  headings: textsOf(html, 'h2').map((text) => text.replace('’', "'").trim()),
  cells: textsOf(html, 'td'),
  hasLeftovers: /data-table|reorder-sections|Not for readers|Plan,Price/.test(html)
})

/** What the page that the examples share has to show. */
export const expectedContent = {
  headings: ['Plans', "What's in stock", 'Support'],
  cells: [
    'Starter',
    '$9',
    'Team',
    '$49',
    'Nut',
    '7',
    '--force',
    'Bolt',
    '120',
    'M4 "zinc" -- {a} <b>'
  ],
  hasLeftovers: false
}

/** The mistake is on line 9. */
export const badData = '---\ntitle: Bad\n---\n\n# Bad\n\n```json table\n[\n{"a": }]\n```\n'
