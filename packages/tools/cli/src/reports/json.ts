import type {Outcome} from '@tidymark/project'

/** JSON in which a document's text is inert for terminals and CI logs too. */
export function toJson(value: unknown, fields?: string[]): string {
  const escaped = JSON.stringify(value, fields, 2).replace(
    /[\x7F-\x9F\u2028\u2029]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
  return `${escaped}\n`
}

export function jsonReport(outcomes: readonly Outcome[]): string {
  const fields =
    'path changed messages ruleId severity line column endLine endColumn reason fixable fix unsafeFix title edits start end text'
  const listed = outcomes.filter(({changed, messages}) => changed || messages.length > 0)
  return toJson(listed, fields.split(' '))
}
