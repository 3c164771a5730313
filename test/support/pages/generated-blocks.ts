// Pages in which a generated block stands between two typed ones, with or without a blank line.
import {parseFragment} from 'parse5'
import {build, rewrite} from '../../../packages/tools/engine/src/index.ts'
import {openEngine} from '../../../packages/tools/project/src/config/open-engine.ts'
import {project} from '../command.ts'
import {dice} from '../dice.ts'

/** Each holds its word once. Some are untidy, so that formatting has work in them too. */
const neighbours = [
  ...['-', '*', '+', '1.', '1)'].flatMap((marker) => [
    (word) => `${marker} ${word}\n${marker} item`,
    (word) => `${marker} item\n\n${marker} ${word}`
  ]),
  (word) => `|a|b|\n|-|-|\n|${word}|2|`,
  (word) => `| a      | b   |\n| ------ | --- |\n| ${word.padEnd(6)} | 2   |`,
  (word) => `Text ${word}.`,
  // Without a blank line, the block would take in the lines under it.
  (word) => `<div>${word}</div>\n`,
  (word) => `> ${word}`,
  (word) => `> * ${word}`,
  (word) => `\`\`\`\n${word}\n\`\`\``,
  (word) => `    ${word}`,
  (word) => `  Text ${word}.`,
  (word) => `### ${word}`,
  (word) => `${word}\n---`,
  () => '---',
  () => '<!-- a remark -->',
  () => ''
]

const containers = [
  ['', ''],
  ['', ''],
  ['', ''],
  ['> ', '> '],
  ['- ', '  '],
  ['*   ', '    '],
  ['1.  ', '    '],
  ['> - ', '>   ']
]

const data = 'name,size\nMade,1\n'

/** A fence or region that gives a block with the word `Made`. */
function generatedBlock(pick, gap) {
  const region = (name, keys, old) =>
    [`<!-- ${name}${keys} -->`, ...pick([[], [old]]), `<!-- /${name} -->`].join(gap())
  const as = pick(['markdown', 'markdown', 'html', 'text'])
  const keys = ` as=${as}${pick(['', '', ' caption=Sizes'])}${pick(['', '', ' style=compact'])}`
  const fence = (mode) => `\`\`\`csv table${keys}${mode}\n${data}\`\`\``
  const oldTable = '| old |\n| --- |\n| row |'
  const contents = (own) =>
    region('table-of-contents', own, `${pick(['-', '*', '1.'])} [Old](#old)`)
  return pick([
    () => contents(''),
    () => contents(' ordered'),
    () => contents(' exclude="Made, after"'),
    () => region('data-table', ` src=data.csv${keys}`, oldTable),
    () => fence(''),
    () => fence(' mode=replace'),
    () => fence(pick(['', ' mode=replace'])) + gap() + region('data-table', '', oldTable)
  ])()
}

/** `before` and `after` are the words of the neighbours. */
export function pageWithGeneratedBlock(seed) {
  const {pick} = dice(seed)
  const gap = () => pick(['\n', '\n\n'])
  const block = generatedBlock(pick, gap)
  const [first, rest] = pick(containers)
  const lines = (pick(neighbours)('before') + gap() + block + gap() + pick(neighbours)('after'))
    .replace(/^\n+|\n+$/g, '')
    .split('\n')
  const body = lines.map((line, index) => ((index ? rest : first) + line).trimEnd()).join('\n')
  const isInItem = /[-*.]/.test(first)
  const sibling = isInItem && !first.startsWith('>') ? pick(['', `\n${first}last`]) : ''
  return {text: `# Title\n\n${body}${sibling}\n\n## Made\n`, isInItem}
}

/** The lines above an item, its marker, the indentation of its content, and the marker of a later item. */
const items = [
  ['', '- ', '    ', '- '],
  ['', '1. ', '    ', '2. '],
  ['', '1.  ', '    ', '2.  '],
  ['', '- ', '\t', '- '],
  ['', '- ', '  ', '- '],
  ['', '1. ', '   ', '2. '],
  ['- outer\n', '    - ', '        ', '    - '],
  ['1. outer\n\n', '    1. ', '        ', '2. '],
  ['- outer\n', '    - ', '        ', '- '],
  ['!!! note\n\n', '    1. ', '        ', '    2. '],
  ['- outer\n\n', '    !!! note\n\n        ', '        ', '- ']
]

/** An item as people indent it for Python-Markdown. `plain` is the same page with a paragraph for the generated block. */
export function pageWithBlockInItem(seed, hasAdmonitions) {
  const {pick} = dice(seed)
  const gap = () => pick(['\n', '\n\n'])
  const [above, marker, indent, next] = pick(
    items.filter((item) => hasAdmonitions || !String(item).includes('!!!'))
  )
  const after = pick(['', '\n\nText after.'])
  const page = (inside, space) =>
    `# Title\n\n${above}${marker}before${(inside + after).replace(/\n(?=.)/g, `\n${indent}`)}${space}${next}last\n\n## Made\n`
  const block = generatedBlock(pick, gap)
  return {
    text: page(gap() + block, gap()),
    plain: page('\n\nMade', '\n\n').replace(/^ {2,3}(?=\w)/gm, '    '),
    isEmpty: block.includes('exclude='),
    isShallow: /^ {2,3}$/.test(indent)
  }
}

/** What `--write` or `--build` makes of such a page. Lists are not joined, so that no neighbour is meant to change. */
export async function formatter(flavor, goal) {
  const run = await runner(flavor, goal)
  return async (text) => (await run(text)).output
}

/** Likewise, with the messages. */
export async function runner(flavor, goal) {
  const {folder, path} = project({'data.csv': data})
  const options = {flavor, normalizeBullets: {adjacent: 'separate'}}
  const engine = await openEngine({options}, false, {folder})
  return (text) => ({build, rewrite})[goal](engine, {path: path('a.md'), text})
}

const containerTags = /^(ul|ol|li|blockquote|table|pre|div|h\d)$/

/** The elements around the first place of each word in a rendered page. A heading's entry in the contents does not count. */
function placesIn(html) {
  const places = {}
  const visit = (node, around) => {
    const word = /before|after|Made|last/.exec(node.value ?? '')?.[0]
    const isEntry = node.parentNode?.tagName === 'a' && word !== 'Made'
    if (word && !isEntry) places[word] ??= around
    // Engines wrap code in elements of their own.
    const isWrapper = node.tagName === 'div' && node.attrs.length > 0
    const counts = containerTags.test(node.tagName) && !isWrapper
    for (const child of node.childNodes ?? []) visit(child, counts ? [...around, node] : around)
  }
  visit(parseFragment(html), [])
  return places
}

/** Where these words are, and how many elements each shares with the one before it. */
export function outline(html, words) {
  const places = placesIn(html)
  return words.map((word, index) => {
    const [own = [], previous = []] = [places[word], places[words[index - 1]]]
    const shared = own.filter((element) => previous.includes(element)).length
    return `${word}: ${own.map(({tagName}) => tagName).join(' ')} (${shared})`
  })
}
