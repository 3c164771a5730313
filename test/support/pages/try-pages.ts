// Sorts and moves random pages, and compares the results with what their generator knows.
import {build, editSection, parse, rewrite} from '../../../packages/tools/engine/src/index.ts'
import {openEngine} from '../../../packages/tools/project/src/config/open-engine.ts'
import {dice} from '../dice.ts'
import {makePage} from './make-page.ts'

const wordsIn = (text) => text.replace(/<!-- format-table .*/g, '').match(/\bw\d+/g) ?? []
const isSame = (left, right) => String(left.toSorted()) === String(right.toSorted())
const isWithin = (section, test) =>
  Boolean(section) && (test(section) || isWithin(section.parent, test))
const headingsIn = (text, depth = '2,') =>
  Array.from(text.matchAll(new RegExp(`^#{${depth}} (\\w+)`, 'gm')), ([, title]) => title)

/** What is wrong with the build of a page, if anything. */
async function faultOfBuild(engine, text, {sections, footer, mayBeFooter}, said = []) {
  const {output, messages} = await build(engine, {path: 'a.md', text})
  if (output === undefined) return `the build fails: ${messages.map(({reason}) => reason)}`
  const published = sections.filter((one) => !isWithin(one, ({isOmitted}) => isOmitted))
  const isSaid = [...said, ...messages.map(({ruleId}) => ruleId)].includes('kept-footer')
  const known = (words) => words.filter((word) => !(isSaid && mayBeFooter.includes(word)))
  if (!isSame(known(wordsIn(output)), known([...published.flatMap(({words}) => words), ...footer])))
    return 'other words are published'
  const listed = Array.from(output.matchAll(/^ *- \[(\w+)\]/gm), ([, title]) => title)
  const wanted = published.filter(({isUnlisted}) => !isUnlisted).map(({title}) => title)
  if (!isSame(listed, wanted)) return 'other headings are listed'
}

/** The words that show on the page under another heading than their own. */
function strayWords(text, {sections}) {
  const parts = text.replace(/<!--.*-->|<a id.*/g, '').split(/^#{2,} (?=\w)/m)
  return sections.flatMap(({title, words}) =>
    parts
      .filter((part) => !part.startsWith(title))
      .flatMap(wordsIn)
      .filter((word) => words.includes(word))
  )
}

/** A section command. It changes the page's truth as it should change the page. */
function command(engine, page, {pick}) {
  const section = pick(page.sections)
  const others = page.sections.filter((one) => !isWithin(one, (outer) => outer === section))
  const under = pick(others)
  const edit = pick([
    ...['up', 'down', 'top', 'bottom'].map((to) => ({to})),
    {under: under.title},
    'remove'
  ])
  const typed = parse(engine, {path: 'a.md', text: page.text})
  const {document, notices} = editSection(engine, typed, section.title, edit)
  const said = notices.map(({ruleId}) => ruleId)
  const wasOmitted = isWithin(section, ({isOmitted}) => isOmitted)
  if (!said.includes('unmoved-section')) {
    if (edit === 'remove') page.sections = others
    if (edit.under) section.parent = under
  }
  const isUnsaid =
    wasOmitted !== isWithin(section, ({isOmitted}) => isOmitted) &&
    !said.includes('unclear-section')
  return {
    name: `${section.title} ${JSON.stringify(edit)}`,
    output: document.source.text,
    said,
    isUnsaid
  }
}

async function write(engine, text) {
  const {output, messages} = await rewrite(engine, {path: 'a.md', text})
  return {name: '--write', output, said: messages.map(({ruleId}) => ruleId)}
}

/** `wrong` has the pages that come out wrong. `refused` counts those where a warning says that a move is not made. */
export async function tryPages({seed, numRuns}) {
  const engines = await Promise.all(
    ['satteri', 'remark'].map((parser) =>
      openEngine({path: undefined, options: {}}, false, {parser})
    )
  )
  const result = {moved: 0, refused: 0, wrong: []}
  for (let run = 0; run < numRuns; run++) {
    const random = dice(seed * 1_000_003 + run)
    const engine = engines[Number(run % 10 === 0)]
    const kind = random.pick(['sort', 'wish', 'command'])
    const head =
      kind === 'sort' ? [`<!-- reorder-sections sort=alpha${random.pick(['', ' deep'])} -->`] : []
    const page = makePage(random, {head, hasWishes: kind === 'wish'})
    const before = await faultOfBuild(engine, page.text, page)
    const {name, output, said, isUnsaid} =
      kind === 'command' ? command(engine, page, random) : await write(engine, page.text)
    const isRefused = said.includes('unmoved-section')
    const written = (await write(engine, output)).output
    const keptLines = page.kept.filter((line) => wordsIn(output).includes(line.slice(1, -1)))
    const fault =
      (before && `before: ${before}`) ||
      (await faultOfBuild(engine, output, page, said)) ||
      (isUnsaid && 'nothing says that the section is published or left out now') ||
      ((kind === 'command' ? (await write(engine, written)).output : output) !== written &&
        'a second run changes it') ||
      (strayWords(output, page).length > 0 &&
        !said.includes('kept-footer') &&
        'text is parted from its section') ||
      (keptLines.some((line) => !written.includes(line)) && 'an ignored table is changed') ||
      (/^\| - \|/m.test(written) && 'a table is not tidied') ||
      (kind === 'sort' &&
        !isRefused &&
        String(headingsIn(output, 2)) !== String(headingsIn(output, 2).sort()) &&
        'it is not sorted')
    if (fault) result.wrong.push({run, fault, name, input: page.text, output})
    result.refused += Number(isRefused)
    result.moved += Number(String(headingsIn(output)) !== String(headingsIn(page.text)))
  }
  return result
}
