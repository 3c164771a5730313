import {build as buildText, check as checkText, format as formatText, parse} from '@tidymark/engine'
import {checkOptions, option} from '@tidymark/options'
import {host} from '#host'
import {MarkdownDocument} from './document.ts'
import type {Setting} from './host.ts'
import {publicMessages, toPublic} from './messages.ts'
import type {FileReport, Message, Project, TextOptions} from './types.ts'

const config = option.custom('', 'the content of a config, or its path', (value) =>
  /^(string|object)$/.test(typeof value)
)
const declarations = {path: option.string('', undefined), config}

function settingFor(text: unknown, options: TextOptions): Promise<Setting> {
  if (typeof text !== 'string')
    throw new TypeError(
      `Unexpected ${typeof text} for the text, expected a string. Read a file with 'utf8'.`
    )
  return host.settingOf(checkOptions(declarations, options, 'options') as TextOptions)
}

/**
 * Tidy a text, as `tidymark FILE` does. `messages` are those that formatting does not fix, by their places in the
 * given text. A text that cannot be parsed comes back as it is, with an error among the messages. It throws on a bad config.
 */
export async function format(
  text: string,
  options: TextOptions = {}
): Promise<{output: string; messages: Message[]}> {
  const {engine, path, isIgnored} = await settingFor(text, options)
  const {output = text, messages = []} = isIgnored ? {} : await formatText(engine, {path, text})
  return {output, messages: messages.filter(({fixable}) => !fixable).map(toPublic)}
}

/** Check a text, as `tidymark --check --format json FILE` does. It throws on a bad config. */
export async function check(text: string, options: TextOptions = {}): Promise<FileReport> {
  const {engine, path, name, isIgnored, withBaseline} = await settingFor(text, options)
  const {output = text, messages: all = []} = isIgnored ? {} : await checkText(engine, {path, text})
  const {changed, messages} = withBaseline({changed: output !== text, messages: all})
  return {path: name, changed, messages: publicMessages(messages, engine, {path, text})}
}

/** Make the Markdown for readers, as `tidymark --build FILE` does. After an error there is no `output`. It throws on a bad config. */
export async function build(
  text: string,
  options: TextOptions = {}
): Promise<{output: string | undefined; messages: Message[]}> {
  const {engine, path, isIgnored} = await settingFor(text, options)
  const {output, messages} = isIgnored
    ? {output: text, messages: []}
    : await buildText(engine, {path, text})
  return {output, messages: messages.map(toPublic)}
}

/** Open a text for edits. It throws on a bad config, on invalid MDX and on a merge conflict. */
export async function openDocument(
  text: string,
  options: TextOptions = {}
): Promise<MarkdownDocument> {
  const setting = await settingFor(text, options)
  return new MarkdownDocument(setting, parse(setting.engine, {path: setting.path, text}))
}

/** Open a folder, in Node. It reads each config once. `config` is the one config for all files, in place of the nearest. */
export async function openProject(
  folder = '.',
  options: Pick<TextOptions, 'config'> = {}
): Promise<Project> {
  return host.openProject(folder, checkOptions({config}, options, 'options') as TextOptions)
}
