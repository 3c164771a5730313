// markdownlint and rumdl have the same rules, by the same names.
import type {Choice} from '../choice.ts'
import {asSettings, type Settings, type SettingsFiles} from '../read-settings.ts'

/** With the other names that markdownlint takes, and last its tags. */
const rules = {
  MD001: ['heading-increment', 'header-increment', 'headings'],
  MD004: ['ul-style', 'bullet', 'ul'],
  MD013: ['line-length', 'line_length'],
  MD051: ['link-fragments', 'links'],
  MD055: ['table-pipe-style', 'table'],
  MD056: ['table-column-count', 'table'],
  MD060: ['table-column-style', 'table-format', 'table']
}

export type RuleId = keyof typeof rules

export interface Linter {
  file: string
  /** A rule's settings; `false` where it is off, and undefined where it is not named. */
  ruleOf(id: RuleId): Settings | false | undefined
  /** Whether the config turns that very rule off, and not all rules at once. */
  namesOff(id: RuleId): boolean
  /** Whether its limit on the length of lines holds for tables. */
  limitsTables: boolean
  /** Under `sublist` it counts a list's depth by its indentation, which no list of bullets can follow. */
  countsIndents?: boolean
}

export function isNameOf(id: RuleId, name: string): boolean {
  return name.toUpperCase() === id || rules[id].includes(name.toLowerCase())
}

const bullets = new Map<unknown, unknown>(
  Object.entries({
    dash: '-',
    asterisk: '*',
    plus: '+',
    consistent: 'consistent',
    sublist: ['-', '*', '+']
  })
)

const tableStyles = new Map<unknown, string>(
  Object.entries({
    aligned: 'aligned',
    'aligned-no-space': 'aligned',
    compact: 'compact',
    tight: 'tight',
    any: 'consistent'
  })
)

export function fromRules(
  {file, ruleOf, namesOff, limitsTables, countsIndents}: Linter,
  files: SettingsFiles
): Choice[] {
  const choices: Choice[] = []
  const add = (keys: Choice['keys'], value: unknown, what: string, isWeak = false): void => {
    if (value !== undefined) choices.push({keys, value, reason: `${file} ${what}`, isWeak})
  }
  /** rumdl takes `max-width` and `max_width`. */
  const settingOf = (id: RuleId, key: string): unknown =>
    asSettings(ruleOf(id))[key] ?? asSettings(ruleOf(id))[key.replaceAll('_', '-')]
  const cannot = (what: string, effect: string): void =>
    files.note(`${file} ${what}, which tidymark cannot take over. ${effect}`)

  const bullet = settingOf('MD004', 'style')
  if (bullet === 'sublist' && countsIndents)
    add(['normalizeBullets'], false, 'chooses bullets by their indentation', true)
  else add(['normalizeBullets', 'bullet'], bullets.get(bullet), `sets MD004 to ${bullet}`)
  if (bullet && !bullets.has(bullet)) cannot(`sets MD004 to ${bullet}`, 'Check `normalizeBullets`.')
  if (namesOff('MD004')) add(['normalizeBullets'], false, 'turns MD004 off', true)

  const style = settingOf('MD060', 'style')
  const unmatched =
    style && !tableStyles.has(style)
      ? `sets MD060 to ${style}`
      : [
          'aligned_delimiter',
          'column_align',
          'column_align_header',
          'column_align_body',
          'loose_last_column'
        ]
          .filter(
            (key) => ![undefined, false, 'auto'].some((usual) => usual === settingOf('MD060', key))
          )
          .filter((key) => key !== 'aligned_delimiter' || style !== 'aligned')
          .map((key) => `sets MD060's ${key}`)[0]
  if (unmatched) {
    add(['alignTables', 'style'], 'consistent', unmatched)
    cannot(unmatched, 'Each table keeps the style that it has, and a new one is aligned.')
  }
  add(['alignTables', 'style'], tableStyles.get(style), `sets MD060 to ${style}`)
  if (style === 'aligned-no-space')
    add(['alignTables', 'padDelimiter'], false, `sets MD060 to ${style}`)
  const width = settingOf('MD060', 'max_width')
  if (Number.isInteger(width) && (width as number) > 0)
    add(['alignTables', 'maxLineWidth'], width, 'gives MD060 that width')
  if (limitsTables)
    add(
      ['alignTables', 'style'],
      'consistent',
      'limits the length of table rows, which padding could pass',
      true
    )
  const pipes = String(settingOf('MD055', 'style'))
  if (/^no.leading|.only$/.test(pipes))
    add(['alignTables', 'outerPipes'], 'preserve', `sets MD055 to ${pipes}`)

  const ours = {
    MD001: 'no-skipped-heading',
    MD051: 'no-broken-anchor',
    MD056: 'table-column-count'
  } as const
  for (const [id, rule] of Object.entries(ours))
    if (ruleOf(id as RuleId) === false) add(['lint', rule], 'off', `turns ${id} off`)
  const title = settingOf('MD001', 'front_matter_title')
  if (title === '')
    add(['lint', 'no-skipped-heading'], {titleKey: ''}, 'has MD001 pass over the title')
  else if (typeof title === 'string')
    cannot("sets MD001's front_matter_title", 'Name the key in `titleKey` of no-skipped-heading.')
  if (ruleOf('MD051')) add(['lint', 'no-broken-anchor'], 'warn', 'turns MD051 on')
  if (settingOf('MD051', 'ignored_pattern'))
    cannot("sets MD051's ignored_pattern", 'no-broken-anchor may report those links.')
  return choices
}
