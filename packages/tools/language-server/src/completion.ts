import {directiveMeanings, lineStart} from '@tidymark/document'
import {camelKey, type Option} from '@tidymark/options'
import {idsAt} from '@tidymark/remark-lint-rules'
import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  type Position
} from 'vscode-languageserver'
import {directiveAt} from './directives/directive-at.ts'
import {filesFor, namesFor} from './directives/names-for.ts'
import {documentOf, type Page} from './pages.ts'
import {offsetAt, rangeOf} from './positions.ts'

const linkStart = /(?:\]\(<?|^\s*\[[^\]]+\]:\s*<?|href=["'])([^\s()<>"'#]*)#([^\s()<>"']*)$/

export function complete(page: Page, position: Position): CompletionItem[] {
  const text = page.input.text.slice(page.bom)
  const offset = offsetAt(page, position)
  const item = (
    label: string,
    kind: CompletionItemKind,
    start: number,
    newText = label,
    detail = ''
  ): CompletionItem => ({
    label,
    kind,
    detail,
    filterText: newText,
    textEdit: {range: rangeOf(page, {start, end: offset}), newText}
  })

  const [, path, id] =
    linkStart.exec(text.slice(Math.max(lineStart(text, offset), offset - 500), offset)) ?? []
  if (path !== undefined && id !== undefined) {
    const ids = idsAt(documentOf(page), decodeURI(path))
    return ids.map((known) => item(known, CompletionItemKind.Reference, offset - id.length))
  }

  const at = directiveAt(text, offset)
  if (!at || (at.isFence && at.isInName)) return []
  if (at.isInName)
    return Object.entries(directiveMeanings).map(([name, meaning]) =>
      item(name, CompletionItemKind.Keyword, at.nameStart, name, meaning)
    )
  const {current, keys, tokens} = at
  if (current?.value === undefined || offset < current.valueStart) {
    const given = new Set(
      tokens.filter(({start}) => start !== current?.start).map(({key}) => camelKey(key))
    )
    // Most fences are code, until they say `table`.
    const offered = Object.entries(keys).filter(
      ([key, {read}]) =>
        read && !given.has(key) && (!at.isFence || given.has('table') || key === 'table')
    )
    return offered.map(([key, option]) =>
      item(
        key,
        CompletionItemKind.Property,
        current?.start ?? offset,
        option.accepts(true) ? key : `${key}=`,
        option.meaning
      )
    )
  }

  const key = camelKey(current.key)
  const typed = text.slice(current.valueStart, offset)
  if (key === 'src') {
    const start = current.valueStart + typed.lastIndexOf('/') + 1
    return filesFor(page, typed).map((name) =>
      item(name, name.endsWith('/') ? CompletionItemKind.Folder : CompletionItemKind.File, start)
    )
  }
  const option = Object.hasOwn(keys, key) ? keys[key] : undefined
  const start = offset - (/(?:^|,)\s*-?([^,]*)$/.exec(typed)?.[1]?.length ?? 0)
  const words =
    option?.choices?.filter(Boolean) ??
    (option?.accepts(true) && !option.isList ? ['true', 'false'] : [])
  const quoted = (name: string): string => {
    const listed = name.includes(',') ? `'${name}'` : name
    return /\s|^'/.test(listed) && !current.isQuoted && start === current.valueStart
      ? `"${listed}"`
      : listed
  }
  return [
    ...words.map((word) =>
      item(word, CompletionItemKind.EnumMember, word.startsWith('-') ? current.valueStart : start)
    ),
    ...(option ? namesFor(page, documentOf(page), at, option) : []).map((name) =>
      item(name, CompletionItemKind.Field, start, quoted(name))
    )
  ]
}

export function hover(page: Page, position: Position, takesMarkdown: boolean): Hover | undefined {
  const at = directiveAt(page.input.text.slice(page.bom), offsetAt(page, position))
  if (!at || (at.isFence && !at.tokens.some(({key}) => key === 'table'))) return
  const key = camelKey(at.current?.key ?? '')
  const option = Object.hasOwn(at.keys, key) ? at.keys[key] : undefined
  const meaning = new Map(Object.entries(directiveMeanings)).get(at.name)
  const value = at.isInName
    ? meaning && `**${at.name}**: ${meaning}.`
    : option && describe(key, option)
  if (!value) return
  return {
    contents: takesMarkdown
      ? {kind: 'markdown', value}
      : {kind: 'plaintext', value: value.replaceAll('**', '')}
  }
}

function describe(key: string, {meaning, expected, fallback}: Option<unknown, unknown>): string {
  return `**${key}**: ${meaning}.\n\nIt takes ${expected}.${fallback === undefined || fallback === '' ? '' : ` The default is \`${fallback}\`.`}`
}
