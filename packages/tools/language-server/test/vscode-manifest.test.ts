// editors/vscode/try-in-vscode.js tries the extension in VS Code. This holds its manifest to what the server offers.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../../../../test/support/folders.ts'
import {commands} from '../src/commands.ts'
import {isMarkdown} from '../src/pages.ts'

const {activationEvents, contributes} = JSON.parse(
  readFileSync(join(root, 'editors/vscode/package.json'), 'utf8')
)

test('the palette has each table command of the server', () => {
  const expected = [...commands.keys()]
    .filter((name) => name.includes('.table.'))
    .map((name) => name.replace('.table.', '.'))
  for (const entries of [contributes.commands, contributes.menus.commandPalette])
    expect(entries.map(({command}) => command)).toEqual([...expected, 'tidymark.pasteAsTable'])
})

test('the extension starts for the languages that the server knows', () => {
  const languages = activationEvents.map((event) => event.replace('onLanguage:', ''))
  expect(languages).toEqual(
    expect.arrayContaining(['mdx', 'quarto', 'prompt', 'instructions', 'chatagent', 'skill'])
  )
  expect(languages.filter((languageId) => !isMarkdown({uri: 'untitled:1', languageId}))).toEqual([])
  expect(contributes.languages).toContainEqual(
    expect.objectContaining({id: 'mdx', extensions: ['.mdx']})
  )
})

test('Tab is left to a suggestion or an inline edit that is showing', () => {
  const {when} = contributes.keybindings.find(({key}) => key === 'tab')
  expect(when.split(' && ')).toEqual(
    expect.arrayContaining([
      '!suggestWidgetVisible',
      '!inlineSuggestionVisible',
      '!inlineEditIsVisible'
    ])
  )
})
