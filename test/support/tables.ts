import {expect} from 'vitest'
import {project} from './built-command.ts'
import {runFile} from './run-file.ts'

export const config = {'tidymark.config.json': {alignTables: {style: 'tight'}}}

/** What `--write` makes of a text, and what `--check` then finds. A second run must change nothing. */
export async function formatted(text, files = {}, name = 'a.md') {
  const {folder} = project({...config, ...files, [name]: text})
  const {output, messages} = await runFile(folder, name, 'print')
  expect((await runFile(folder, name, 'print', {input: output})).output).toBe(output)
  const check = await runFile(folder, name, 'check', {input: output})
  return {
    output,
    rows: output.split('\n').filter((line) => /^\|(?!:?-)/.test(line)),
    reasons: messages.map(({reason}) => reason).join('\n'),
    found: check.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
  }
}

export const typed = (keys, ...rows) =>
  `<!-- format-table ${keys} -->\n\n${rows.toSpliced(1, 0, rows[0].replace(/[^|]+/g, '-')).join('\n')}\n`
