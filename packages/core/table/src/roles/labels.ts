// What the label of a row says.
import {isPlaceholder} from '@tidymark/values'
import {type Look, type RoleKeys, type Rows, trimmedAt} from './rows.ts'

const subtotal =
  'sub[ -]?totals?|zwischensumme|teilergebnis|sous-total|subtotale|subtotaal|小计|小計|소계'
const total =
  '(?:grand[ -]?)?totals?|sum|overall|(?:gesamt|end)?summe|gesamt|insgesamt|totale|totaal|totalt|somme|soma|suma|summa|razem|celkem|итого|всего|合计|合計|总计|總計|総計|합계|총계'
const average = String.raw`average|avg\.?|mean|durchschnitt|mittelwert|moyenne|promedio|gemiddelde|среднее|平均|평균`

/** The word, and what stands before and after it. Chinese and Japanese put no space around a word. */
const around = (words: string): RegExp =>
  new RegExp(
    String.raw`^(.*?)(?:(?<![\p{L}\d])|(?=\p{sc=Han}))(?:${words})(?:(?![\p{L}\d])|(?<=\p{sc=Han}))(.*)$`,
    'isu'
  )
const words = [
  ['subtotal', around(subtotal)],
  ['total', around(total)],
  ['average', around(average)]
] as const
const anyWord = new RegExp(`${subtotal}|${total}|${average}`, 'i')
const [allWords, statisticWords] = ['all|world', 'median|min(?:imum)?|max(?:imum)?|count']
const all = new RegExp(String.raw`^(?:${allWords})(?![\p{L}\d])`, 'iu')
const statistic = new RegExp(String.raw`^(?:${statisticWords})\.?$`, 'i')
/** Most labels have nothing of all that. */
const mayMatter = new RegExp(
  String.raw`${anyWord.source}|^[\s*_]*(?:${allWords}|${statisticWords})`,
  'i'
)

/** The row may be meant to be taken off. */
export const deduction =
  /^[-−–]|(?<!\p{L})(?:less|minus|discount|rebate|refund|credit|deposit|paid|abzüglich|abzgl|rabatt|skonto|anzahlung|remise|acompte|descuento|sconto|korting)(?!\p{L})|скидка|値引|折扣/iu

/** Under a total, the row may say something about it. */
export const remark =
  /(?<!\p{L})(?:balance|due|remaining|rest|saldo|cash|change|per|incl|including|included|inkl|enthaltene?)(?!\p{L})/iu

export type Word = (typeof words)[number][0]

/** `**Total:**` is `total`. */
export const plainLabel = (text: string): string =>
  text.replace(/^[\s*_]+|[\s*_:：]+$/g, '').toLowerCase()

/** `Cost (USD)` and `(costs)` are both `cost`. */
const stemOf = (text: string): string =>
  text.replace(/(?<=\S) ?\(.*\)$/, '').replace(/^[\s(]+|s?[\s):]*$/g, '')

export interface Label {
  text: string
  column: number
  /** The label is nothing but this word, or the word and the name of a summed column. */
  word?: Word | undefined
  /** The key that names it. */
  key?: 'totalLabel' | 'subtotals' | undefined
  look?: Look | undefined
  /** It is `Max` or the like, which is a hint only under the total. */
  isStatistic?: boolean
}

/** Whether a text is nothing but a word for a total, or the `totalLabel`. */
export function isTotalLabel(text: string, totalLabel: string | undefined): boolean {
  const plain = plainLabel(text)
  return (
    plain !== '' &&
    (plain === plainLabel(totalLabel ?? '') || readWords(plain, []).word === 'total')
  )
}

function readWords(plain: string, stems: readonly string[]): Pick<Label, 'word' | 'look'> {
  if (plain.length < 80 && anyWord.test(plain))
    for (const [word, pattern] of words) {
      const [, before, after = ''] = pattern.exec(plain) ?? []
      if (before === undefined) continue
      const rest = before + after
      const look = word === 'average' ? word : after ? 'has word' : 'ends in word'
      return rest === '' || stems.includes(stemOf(rest)) ? {word, look} : {look}
    }
  return all.test(plain) ? {look: 'all'} : {}
}

/** The label of each row: its first cell with text, outside the columns that are worked out. */
export function readLabels(
  rows: Rows,
  {methods, computed, totalLabel, subtotals}: RoleKeys
): Label[] {
  const columns = [...rows.header.keys()].filter((at) => !methods?.has(at) && !computed.has(at))
  const summed = methods?.size ? [...methods.keys()] : [...rows.header.keys()].slice(1)
  const stems = summed.map((at) => stemOf(plainLabel(rows.header[at] as string))).filter(Boolean)
  const keys = new Map<string, Label['key']>(
    subtotals?.map((name) => [plainLabel(name), 'subtotals'])
  )
  if (totalLabel) keys.set(plainLabel(totalLabel), 'totalLabel')
  keys.delete('none')
  keys.delete('')

  const read = (text: string, column: number): Label => {
    if (keys.size === 0 && !mayMatter.test(text)) return {text, column}
    const plain = plainLabel(text)
    const isStatistic = statistic.test(plain)
    return {text, column, key: keys.get(plain), isStatistic, ...readWords(plain, stems)}
  }
  // In `4 | Total` and `North | Subtotal`, a running number or the name of a group may stand in front.
  const isNoName = (text: string, line: number, column: number): boolean =>
    !/\p{L}/u.test(text) || (line > 0 && text === trimmedAt(rows, line - 1, column))

  function labelOf(line: number): Label {
    let label: Label | undefined
    for (const column of columns) {
      const text = trimmedAt(rows, line, column)
      if (label ? isNoName(text, line, column) : isPlaceholder(text)) continue
      const found = read(text, column)
      const {key, word, look} = found
      if (label)
        return key || (word && word !== 'average') ? {text, column, key, look: 'has word'} : label
      if (key || look || !isNoName(text, line, column)) return found
      label = found
    }
    return label ?? {text: '', column: -1}
  }
  return Array.from({length: rows.height}, (_, line) => labelOf(line))
}
