// The places of a value in a cell: the keys that put it there, and what the reader then gets from the cell.
import {parseFragment} from 'parse5'

const site = 'https://example.com/'
const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)]
const named = (node, name) => all(node).filter(({nodeName}) => nodeName === name)
const spaced = (text) => text?.replace(/\s+/g, ' ').trim()
const textOf = (node) =>
  spaced(
    all(node)
      .map(({nodeName, value = ''}) => (nodeName === 'br' ? ' ' : value))
      .join('')
  )

/** A browser sends `%7B` for `{`, so the two are one address. `%23` is no `#`. */
const addressOf = (url) =>
  url
    ?.replace(/[^ -~]+/gu, encodeURIComponent)
    .replace(/%25/g, '%')
    .replace(/%([\da-f]{2})/gi, (typed, code) => {
      const character = String.fromCharCode(Number.parseInt(code, 16))
      return /[/?#&=+]|[^ -~]/.test(character) ? typed.toUpperCase() : character
    })

/** An attribute of the cell's one element of this name, if the cell shows nothing but `text`. */
function attributeOf(cell, name, key, text) {
  const [element, second] = named(cell, name)
  const isWhole = element && !second && textOf(cell) === text
  return isWhole
    ? (element.attrs.find((attribute) => attribute.name === key)?.value ?? '')
    : undefined
}

/** The cell's text, if it has no other elements than these. An engine may make a link of an address. */
const only =
  (...names) =>
  (cell) =>
    all(cell).every(({nodeName}) => [...names, 'td', 'br', '#text', '#comment'].includes(nodeName))
      ? textOf(cell)
      : undefined

const template = (markdown) => (name) => ({
  template: `${name}:${markdown.replaceAll('VALUE', `{${name}}`)}`
})

/** Each line of a label is a link. */
function readLabel(cell) {
  const links = named(cell, 'a').filter(({attrs}) => attrs.some(({value}) => value === site))
  return spaced(links.map(textOf).join(' ')) === textOf(cell) ? only('a')(cell) : undefined
}

export const places = {
  text: {keys: () => ({}), read: only('a')},
  bold: {keys: (name) => ({bold: name}), read: only('a', 'strong')},
  code: {keys: (name) => ({code: name}), read: only('a', 'code', 'span')},
  label: {keys: (name) => ({link: `${name}:site`}), read: readLabel},
  address: {
    keys: (name) => ({link: `${name}:url${name}`}),
    shows: () => 'go',
    expected: (value) => addressOf((site + value).trim()),
    read: (cell) => addressOf(attributeOf(cell, 'a', 'href', 'go'))
  },
  title: {
    keys: template(`[go](${site} 'VALUE')`),
    read: (cell) => spaced(attributeOf(cell, 'a', 'title', 'go'))
  },
  description: {
    keys: template(`![VALUE](${site}i.png)`),
    read: (cell) => spaced(attributeOf(cell, 'img', 'alt', ''))
  },
  attribute: {
    keys: template("<abbr title='VALUE'>go</abbr>"),
    read: (cell) => spaced(attributeOf(cell, 'abbr', 'title', 'go'))
  },
  'text in a template': {
    keys: template('VALUE, *VALUE*'),
    expected: (value) => spaced(`${value.trim()}, ${value}`),
    read: only('a', 'em')
  },
  'code in a template': {keys: template('`VALUE`'), read: only('a', 'code', 'span')},
  'label in a template': {keys: template(`[VALUE](${site})`), read: readLabel},
  'Markdown that escapes all signs': {
    keys: (name) => ({markdown: name}),
    shows: (value) => value.replace(/[!-/:-@[-`{-~]/g, '\\$&'),
    read: only('a')
  },
  'cell of an HTML table': {keys: () => ({}), as: 'html', read: only('a')},
  'part of an address': {
    keys: template(`[go](${site}?q=VALUE)`),
    read(cell) {
      const href = attributeOf(cell, 'a', 'href', 'go')
      return href && spaced(new URL(href).searchParams.get('q'))
    }
  }
}

/**
 * A page and its data. Signs pair across cells, so the value stands twice, with `other` as text before it
 * and as code behind it.
 */
export function pageFor({value, place, other}, src, isMdx) {
  const {keys, shows = String, as = 'markdown'} = places[place]
  const [first, second] = ['a', 'b'].map(keys)
  const row = {
    a: shows(value),
    next: 'next',
    b: shows(value),
    site,
    urla: site + value,
    urlb: site + value
  }
  // MDX has no HTML blocks.
  const given = {...first, as: isMdx ? 'markdown' : as}
  for (const key in second) given[key] += `, ${second[key]}`
  given.code = given.code ? `${given.code}, code` : 'code'
  const pairs = Object.entries(given).map(([key, text]) => `${key}="${text}"`)
  const types = 'types="a:text, b:text, text:text, code:text"'
  const comment = (text) => (isMdx ? `{/* ${text} */}` : `<!-- ${text} -->`)
  const opening = `data-table src=${src} ${pairs.join(' ')} columns="text, a, next, b, code, end" ${types}`
  return {
    page: `# Page\n\n${comment(opening)}\n${comment('/data-table')}\n`,
    data: [{...row, text: other, code: other, end: 'end'}]
  }
}

/** What the reader gets in the row's cells, and what they should get. */
export function judge({value, place, other}, html) {
  const {read, expected = spaced} = places[place]
  const cells = named(parseFragment(html), 'td')
  const readers = [places.text.read, read, textOf, read, places.code.read, textOf]
  return {
    got: cells.map((cell, index) => (readers[index] ?? textOf)(cell)),
    wanted: [spaced(other), expected(value), 'next', expected(value), spaced(other), 'end']
  }
}
