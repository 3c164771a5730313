import {OptionError} from '@tidymark/options'
import {markdownReader} from '#markdown'
import {
  type Cell,
  type Data,
  type FullCell,
  isSafeLink,
  textOfCell,
  withStyle,
  withText
} from '../model/index.ts'
import {flagged, type Names} from './column-options.ts'
import {linkTarget} from './link-targets.ts'
import type {ShapeSettings} from './options.ts'

/** Turns a value into what the reader sees. `row` is the data's row, where link targets are. */
export type Styler = (cell: Cell, row: readonly Cell[]) => Cell

export function unsafeLink(url: string): string {
  return `Unexpected link target "${url.slice(0, 60)}", expected http, https, mailto or a relative one. Its text stays plain.`
}

const severalTargets =
  'Unexpected `link` whose address differs between the rows of a group, so its text stays plain. For a link to each, use `template`.'

/** A cell of a `markdown` column. */
export function asMarkdown(cell: Cell, format: Data['format']): Cell {
  if (typeof cell !== 'string' && cell.markup) return {...cell, markdown: true}
  // HTML and Markdown have said all about their markup, so a `*` in their text is a star.
  if (format === 'html' || format === 'markdown') return cell
  return withStyle(cell, {text: joinWrapped(textOfCell(cell)), markdown: true})
}

function joinWrapped(text: string): string {
  return text.includes('\n') && /[[`*_~]/.test(text) ? markdownReader().joinWrapped(text) : text
}

/** Markup has its looks in it. */
const noLook = {bold: undefined, italic: undefined, code: undefined, link: undefined}

/** The styler for each of the data's columns, or none where no option touches it. */
export function createStylers(
  {format, rows, jsonAt}: Data,
  settings: ShapeSettings,
  names: Names,
  warn: (text: string) => void,
  note: (text: string) => void
): (index: number) => Styler | undefined {
  const {booleans, empty, json = []} = settings
  if (booleans && booleans.length !== 2) {
    throw new OptionError(
      'Unexpected `booleans`, expected two texts, such as `booleans="yes, no"`.'
    )
  }
  const isJson = flagged(jsonAt ? json.filter(names.has) : [], names, 'json')
  const flags = (['bold', 'italic', 'code', 'markdown'] as const).map(
    (key) => [key, flagged(settings[key], names, key)] as const
  )
  const links = new Map(
    settings.link?.map((item) => {
      const [name, target = name] = names.split(item)
      return [names.find(name, 'link'), linkTarget(target, names)]
    })
  )

  const hasMarkup = format === 'html' || format === 'xlsx' || format === 'markdown'
  return (index) => {
    const looks = flags.filter(([, has]) => has(index))
    const look =
      looks.length > 0 ? Object.fromEntries(looks.map(([key]) => [key, true])) : undefined
    const targetOf = links.get(index)
    const isMarkdown = looks.some(([key]) => key === 'markdown')
    const hasLinks = (cell: Cell | undefined): unknown =>
      typeof cell === 'object' && cell.links?.length && cell.typed === undefined && !cell.markdown
    if (!isMarkdown && !targetOf && hasMarkup && rows.some((row) => hasLinks(row[index])))
      note(
        'The links in this data were dropped. To keep them, with code and emphasis, set `markdown`.'
      )
    if (!look && !booleans && !empty && !targetOf) return

    return (cell, row) => {
      const read = isMarkdown ? asMarkdown(cell, format) : cell
      const typed = textOfCell(read)
      const target = targetOf?.(row)
      if (target === null) warn(severalTargets)
      const link = target && isSafeLink(target) ? target : undefined
      const {markup, links: inner = []} =
        typeof cell !== 'string' && (isMarkdown || (cell.markdown && cell.isFromDocument))
          ? cell
          : {}
      for (const unsafe of [target ?? '', ...inner].filter((url) => !isSafeLink(url)))
        warn(unsafeLink(unsafe))
      const hasNone = isMarkdown && !(read as FullCell).markdown
      // A link cannot hold another.
      const isPlain = hasNone || (link && inner.length > 0)
      const truth =
        booleans && !isJson(index) && /^(true|false)$/i.test(typed)
          ? booleans[Number(/^f/i.test(typed))]
          : undefined
      const text = truth ?? (typed || link || '')
      return text && (look || link)
        ? withStyle(cell, {
            ...(markup && noLook),
            ...look,
            ...(link && {link}),
            ...(isPlain && {markdown: false}),
            text
          })
        : withText(cell, text || empty)
    }
  }
}
