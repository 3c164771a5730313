// Valid input for the parsers that we wrote, with random damage.
import fc from 'fast-check'
import {remark} from 'remark'
import {expect, onTestFinished, test} from 'vitest'
import {OptionError, parsePairs, splitList} from '../packages/core/options/src/index.ts'
import {DataError} from '../packages/core/report/src/data-error.ts'
import {readData} from '../packages/core/table/src/read/index.ts'
import {shapeData} from '../packages/core/table/src/shape/index.ts'
import {readAmounts} from '../packages/core/values/src/index.ts'
import tidymark from '../packages/tools/remark/src/format.ts'
import {runs} from './support/thorough.ts'

const scraps = fc.constantFrom(
  ...'"\'=,;:|#-+*\\/()<>!~%$.019eE \t\n\0\u00A0山',
  '😀',
  '',
  '--',
  '""',
  'e999',
  '__proto__',
  'constructor'
)
const mutated = (...seeds) =>
  fc
    .tuple(
      fc.constantFrom(...seeds),
      fc.array(fc.tuple(fc.nat(500), fc.nat(2), scraps), {maxLength: 4})
    )
    .map(([seed, edits]) =>
      edits
        .reduce(
          (parts, [at, cut, scrap]) => parts.toSpliced(at % (parts.length + 1), cut, scrap),
          [...seed]
        )
        .join('')
    )

/** Counts how much is accepted, since a parser that refused everything would keep every other promise. */
function acceptance(least) {
  const counts = {accepted: 0, all: 0}
  onTestFinished(() => expect(counts.accepted / counts.all).toBeGreaterThan(least))
  return (isAccepted) => {
    counts.all++
    counts.accepted += Number(Boolean(isAccepted))
  }
}

/** The result; or nothing, where the input is refused with the error that is made for users. */
function unlessRefused(Refusal, count, run) {
  let result
  try {
    result = run()
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal)
  }
  count(result)
  return result
}

const format = remark().use(tidymark).freeze()
const validOptions = [
  'columns="a, \'b:B, c\', #1" sort=-b total=b:avg decimals=2',
  'where="b>1, a~x" limit=1 align="b:right" max-width=3 transpose',
  'group=a total=b:avg types=a:text where="a in x|y" optional=c style=compact',
  'pivot=a:b total=b link="b:https://example.com/{a}" skipEnd=0',
  'as=text border=ascii width="a:4" records locale=de link=a:b',
  'as=html code=a bold markdown caption="x y" booleans="y,n" delimiter=comma skip=0'
]
const options = mutated(...validOptions)

test('options read back from their own spelling', () => {
  const count = acceptance(0.5)
  const property = fc.property(options, (text) => {
    const pairs = unlessRefused(OptionError, count, () => parsePairs(text)) ?? []
    for (const [key, value] of pairs) {
      expect(text).toContain(value ?? key)
      for (const item of splitList(value ?? '')) expect(value).toContain(item)
      if (value !== undefined && !value.includes('"'))
        expect(parsePairs(`${key}="${value}"`)).toEqual([[key, value]])
    }
  })
  fc.assert(property, runs(300))
})

test('a fence or directive with any options gives a table or a message, and is stable', () => {
  const count = acceptance(0.25)
  const numbers = mutated('1,200.50', '-3e2', '(5)', '$7', '12 %', '2026-01-02', 'v1.10.0')
  const either = fc.oneof(options, fc.constantFrom(...validOptions))
  const places = fc.constantFrom(
    (own, a, b) => `\`\`\`csv table ${own}\na,b\nx,"${a}"\ny,"${b}"\n\`\`\`\n`,
    (own, a, b) =>
      `<!-- format-table sort=b ${own.startsWith('as') ? own.slice(0, 8) : ''} -->\n\n|a|b|\n|-|-|\n|x|${a}|\n|y|${b}|\n`
  )
  const property = fc.property(places, either, numbers, numbers, (place, ...parts) => {
    const input = place(...parts.map((part) => part.replaceAll('\n', ' ')))
    const file = format.processSync(input)
    count(String(file) !== input)
    if (input.startsWith('```')) expect(String(file).startsWith(input)).toBe(true)
    expect(String(file) !== input || file.messages.length > 0).toBe(true)
    expect(String(format.processSync(String(file)))).toBe(String(file))
  })
  fc.assert(property, runs(200))
})

test('whatever delimiter is sniffed, rows are even and no letter is lost without a note', () => {
  const count = acceptance(0.5)
  const texts = mutated(
    'a,b\nc,"d, e"\nf,g\n',
    'a;b\r\n1,5;c\r\n',
    'a\tb\n"c" d\te',
    'Title\n\na|b\nc|d',
    'sep=;\na;b\nc;d'
  )
  const letters = (text) => text.replace(/[^a-g山]/g, '')
  const property = fc.property(texts, fc.constantFrom('csv', 'tsv'), (text, kind) => {
    const data = unlessRefused(DataError, count, () => readData(text, kind, {}))
    if (!data) return
    for (const row of data.rows) expect(row.length).toBe(data.header.length)
    if (data.notes.length === 0 && !/sep=/i.test(text)) {
      expect(letters([data.header, ...data.rows].flat().join())).toBe(letters(text))
    }
  })
  fc.assert(property, runs(500))
})

test('a number keeps its digits', () => {
  const count = acceptance(0.2)
  const cells = fc.array(mutated('1,234.50', '1.234,5 €', '(12)', '-1e3', "1'000", '12%', '.5'), {
    minLength: 1,
    maxLength: 3
  })
  const digits = (text) => text.replace(/\D/g, '').replace(/^0+/, '')
  const property = fc.property(cells, fc.constantFrom(undefined, 'de'), (texts, locale) => {
    for (const [index, amount] of readAmounts(texts, {locale}).entries()) {
      count(amount)
      if (!amount) continue
      expect(Number(amount.value)).not.toBeNaN()
      expect(digits(amount.value)).toBe(digits(texts[index]))
    }
  })
  fc.assert(property, runs(500))
})

test('`where` keeps the order, and = and != split the rows', () => {
  const count = acceptance(0.5)
  const rows = fc.array(
    mutated('5', '1.10', '2026-01-02', 'x', '').map((text) => [text]),
    {maxLength: 4}
  )
  const filter = (all, condition) =>
    shapeData({header: ['a'], rows: all, notes: []}, {where: [condition]}).rows
  const property = fc.property(
    rows,
    mutated('a>=5', 'a ~ x', "a='1.10'"),
    mutated('5', 'x'),
    (all, condition, value) => {
      const kept = unlessRefused(OptionError, count, () => filter(all, condition)) ?? []
      expect(all.filter((row) => kept.includes(row))).toEqual(kept)
      const both = unlessRefused(OptionError, count, () =>
        [`a= ${value}`, `a!= ${value}`].flatMap((own) => filter(all, own))
      )
      expect((both ?? all).length).toBe(all.length)
    }
  )
  fc.assert(property, runs(500))
})
