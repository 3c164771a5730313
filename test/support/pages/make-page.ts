// Random pages, in which the owner of each word, directive and marker is known. A word is `w` and a number.

const titles = 'Awl Bevel Chisel Drill Edger File Gouge Hammer Iron Jig Knife Level Mallet'.split(
  ' '
)
const omit = '<!-- omit-section -->'
const unlist = '<!-- omit from toc -->'
const rule = '---'
const contents = '<!-- table-of-contents -->\n<!-- /table-of-contents -->'

/** The blocks of a body. Each takes a maker of words. */
const fillers = [
  (word) => `${word()} and ${word()}.`,
  (word) => `${word()} and ${word()}.`,
  (word) => `- ${word()}\n- ${word()}`,
  (word) => `> ${word()}`,
  (word) => `<!-- ${word()} -->`,
  (word) => `<div>\n${word()}\n</div>`,
  (word) => `<details>\n<summary>${word()}</summary>\n\n${word()}\n\n</details>`,
  (word) => `| ${word()} |\n| - |`,
  // In these, a directive is text.
  (word) => `<div>\n<pre>\n${omit}\n${word()}\n</pre>\n</div>`,
  (word) => `<div>\n<script>\n<!-- tidymark-ignore-start -->\n${word()}\n</script>\n</div>`,
  (word) => `<div>\n<!-- ${word()}\n<!-- move-section to=top -->\n</div>`,
  (word) => `\`\`\`\n${omit}\n${word()}\n\`\`\``
]

/** The ways to write a comment as a block. */
const holders = [
  (comment) => comment,
  (comment) => comment,
  (comment) => comment,
  (comment, word) => `<div>\n${comment}\n${word()}\n</div>`,
  (comment, word) => `<p>${word()}</p>\n${comment}`,
  (comment, word) => `> <p>${word()}</p>\n> ${comment}`,
  (comment, word) => `- ${word()}\n\n  ${comment}`
]

/**
 * A page, and the truth about it. With `hasWishes`, its sections get `move-section` directives.
 * A section is `{title, parent, words, isOmitted, isUnlisted}`. `kept` has the lines that an ignore comment covers,
 * and `mayBeFooter` the words under a rule in a last section that is published.
 */
export function makePage({below, pick}, {head = [], hasWishes = false}) {
  let count = 0
  const unused = [...titles]
  const oneIn = (number) => below(number) === 0
  const sections = []
  const kept = []

  function addSection(parent, depth) {
    const title = unused.splice(below(unused.length), 1)[0]
    const section = {title, parent, depth, words: [], above: [], body: [], suffix: ''}
    const word = () => section.words[section.words.push(`w${++count}`) - 1]
    const put = (block) => section.body.splice(below(section.body.length + 1), 0, block)
    sections.push(section)
    for (let left = below(3); left > 0; left--) put(pick(fillers)(word))
    if (oneIn(6)) {
      const line = `|${word()}|`
      const [start, end] = ['start', 'end'].map((side) => `<!-- tidymark-ignore-${side} -->`)
      const hold = (comment) => (oneIn(2) ? comment : `<p>${word()}</p>\n${comment}`)
      kept.push(line)
      put([hold(start), `${line}\n|-|`, hold(end)].join('\n\n'))
    }
    if (oneIn(10)) {
      // Only the table that this directive is for can be sorted by its column.
      const column = word()
      section.above.push(`<!-- format-table sort=${column} -->\n\n`)
      section.body.unshift(`| ${column} |\n| - |\n| ${word()} |`)
    }
    if (oneIn(4)) put(rule)
    if (oneIn(4)) {
      section.isOmitted = true
      if (oneIn(5)) section.suffix = ` ${omit}`
      else put(pick(holders)(omit, word))
    }
    if (oneIn(4)) {
      section.isUnlisted = true
      if (oneIn(4)) section.suffix += ` ${unlist}`
      else section.above.push(unlist + pick(['\n', '\n\n']))
    }
    if (oneIn(8)) section.above.push(`<a id="${word()}"></a>\n\n`)
    if (oneIn(8)) section.above.push(`<!-- ${word()} -->\n`)
    Object.assign(section, {put, word})
    if (depth === 2) for (let left = pick([0, 0, 1, 2]); left > 0; left--) addSection(section, 3)
  }
  for (let left = 2 + below(3); left > 0; left--) addSection(undefined, 2)

  for (const section of hasWishes ? [pick(sections)] : []) {
    const siblings = sections.filter((one) => one !== section && one.parent === section.parent)
    const places = siblings.flatMap(({title}) => [`before=${title}`, `after=${title}`])
    const place = pick(['to=top', 'to=bottom', ...places])
    section.put(pick(holders)(`<!-- move-section ${place} -->`, section.word))
  }

  // Comments at the end of a page are the page's, and so is text under a last rule. So that the truth is known, an omitted
  // last section with a rule ends in its directive, and a footer only stands where no section has a rule.
  const last = sections.at(-1)
  if (last.body.at(-1)?.startsWith('<!-- w')) last.body.push(`${last.word()}.`)
  const endsInOmit = (last.isOmitted || last.parent?.isOmitted) && last.body.includes(rule)
  if (endsInOmit) Object.assign(last, {isOmitted: true, body: [...last.body, omit]})
  const isUnclear = !endsInOmit && last.body.includes(rule)
  const underRule = isUnclear ? last.body.slice(last.body.indexOf(rule)).join() : ''
  const footer = {words: [], blocks: []}
  const footerWord = () => footer.words[footer.words.push(`w${++count}`) - 1]
  if (!sections.some(({body}) => body.includes(rule)) && oneIn(2))
    footer.blocks.push(rule, `${footerWord()}.`)
  if (!endsInOmit && oneIn(5)) footer.blocks.push(`<!-- ${footerWord()} -->`)

  const isDivided = oneIn(5)
  const blocks = sections.flatMap(({title, depth, above, suffix, body}, index) => [
    ...(isDivided && depth === 2 && index > 0 ? [rule] : []),
    `${above.join('')}${'#'.repeat(depth)} ${title}${suffix}`,
    ...body
  ])
  const text = [...(oneIn(2) ? ['# Tools'] : []), contents, ...head, ...blocks, ...footer.blocks]
  // A heading may touch what stands above it, unless that is HTML, which would take it in.
  const gapAfter = (block, index) =>
    text[index + 1]?.startsWith('#') &&
    /^(w|>|`|<!-- [mot])/.test(block) &&
    !block.includes('<p>') &&
    oneIn(4)
      ? '\n'
      : '\n\n'
  return {
    text: `${text
      .map((block, index) => block + gapAfter(block, index))
      .join('')
      .trimEnd()}\n`.replaceAll('\n', oneIn(8) ? '\r\n' : '\n'),
    sections,
    footer: footer.words,
    mayBeFooter: underRule.match(/\bw\d+/g) ?? [],
    kept
  }
}
