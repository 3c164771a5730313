// Every case and the corpus go through the command, remark-cli, the API and ESLint. The hosts must report the same
// messages and write the same text. The exceptions are those in the manual, and each has its name here.
import {cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {ESLint} from 'eslint'
import {describe, expect, test} from 'vitest'
import {openProject} from '../../dist/api.js'
import eslintPlugin from '../../dist/eslint.js'
import {project} from '../support/command.ts'
import {root} from '../support/folders.ts'
import {remarkCli, setUpRemark} from '../support/remark-cli.ts'

const {TIDYMARK_CORPUS: corpus, TIDYMARK_SITES: sites} = process.env
const cases = join(root, 'fixtures/cases')

/** Each case is a project of its own. One whose config is bad on purpose would stop the command's whole run. */
async function copyCases(folder) {
  for (const name of readdirSync(cases, {recursive: true})) {
    if (!name.endsWith('case.json')) continue
    const [from, to] = [cases, folder].map((top) => join(top, dirname(name)))
    const isValid = await openProject(from)
      .then((opened) => opened.check())
      .then(
        () => true,
        () => false
      )
    if (!isValid) continue
    cpSync(from, to, {recursive: true})
    if (!readdirSync(to).some((file) => file.startsWith('tidymark.config.')))
      writeFileSync(join(to, 'tidymark.config.json'), '{}')
  }
}

const copyTree = (tree, config) => (folder) => {
  cpSync(tree, folder, {recursive: true})
  writeFileSync(join(folder, 'tidymark.config.json'), JSON.stringify(config))
}

const siteConfig = {
  lint: {'no-broken-anchor': 'warn', 'no-missing-file': 'warn', 'table-size': 'warn'},
  skipGenerated: true,
  overrides: [
    {files: 'pydantic', flavor: 'mkdocs'},
    {files: 'just-the-docs', flavor: 'jekyll', normalizeBullets: {bullet: '*'}},
    {files: 'hugo-docs', flavor: 'hugo', alignTables: {style: 'compact'}}
  ]
}

const hosts = {
  async command({run}, files) {
    const reports = JSON.parse((await run('--check', '--format', 'json', ...files)).stdout)
    await run('--write', ...files)
    return reports
  },
  'remark-cli'({folder}, files) {
    setUpRemark(folder, [['tidymark/lint', {config: true}]])
    const {reports} = remarkCli(folder, ...files)
    setUpRemark(folder, [['tidymark', {config: true}]])
    remarkCli(folder, ...files, '--output')
    return reports
  },
  async api({folder}, files) {
    const opened = await openProject(folder)
    const reports = await opened.check(files)
    await (await opened.format(files)).write()
    return reports
  },
  async eslint({folder: cwd}, files) {
    const overrideConfig = eslintPlugin.configs.recommended
    const eslint = (fix) => new ESLint({cwd, overrideConfigFile: true, overrideConfig, fix})
    const results = await eslint(false).lintFiles(files)
    const fixable = results.filter(({messages}) => messages.some(({fix}) => fix))
    await ESLint.outputFixes(await eslint(true).lintFiles(fixable.map(({filePath}) => filePath)))
    return results.map(({filePath, messages}) => ({
      path: filePath.slice(cwd.length + 1),
      messages: messages.map((message) => ({...message, reason: message.message}))
    }))
  }
}

const isUtf8 = (bytes) => Buffer.from(bytes.toString()).equals(bytes)

/** Where a host is known to differ: in its `messages`, its `text`, or in both. */
const exceptions = {
  'remark-cli': {
    "a config's plugins are not run": {both: ({hasPlugins}) => hasPlugins},
    'a file that is not UTF-8 fails': {both: ({bytes}) => !isUtf8(bytes)},
    'a file with an error is not written': {
      text: ({messages}) => messages.some(({severity}) => severity === 'error')
    }
  },
  api: {},
  eslint: {
    'only .md files are read': {both: ({path}) => !path.endsWith('.md')},
    'only UTF-8 is read': {both: ({bytes}) => !isUtf8(bytes)},
    'a change that no rule reports is not made': {
      text: ({messages}) => !messages.some(({fixable}) => fixable)
    }
  }
}

/** ESLint has its own severities and no `info`, and one rule for all that the transforms report. */
const linesOf = (messages, host) =>
  messages
    .filter(({severity}) => host !== 'eslint' || severity !== 'info')
    .map(({line, column, severity, ruleId, reason}) =>
      [`${line}:${column}`, ...(host === 'eslint' ? [] : [severity, ruleId]), reason].join(' ')
    )
    .sort()

describe.each([
  ['the cases', true, copyCases, 100],
  ['the corpus', corpus, copyTree(corpus, {}), 1],
  ['the sites', sites, copyTree(sites, siteConfig), 1]
])('%s', (_, isThere, copy, fewest) => {
  async function runIn(host, names) {
    const user = project()
    await copy(user.folder)
    const files =
      names ??
      readdirSync(user.folder, {recursive: true}).filter(
        (name) => /\.(md|mdx|markdown)$/.test(name) && statSync(user.path(name)).isFile()
      )
    const typed = new Map(files.map((name) => [name, readFileSync(user.path(name))]))
    const reports = await hosts[host](user, files)
    const messages = new Map(reports.map((report) => [report.path, report.messages]))
    return files.map((path) => ({
      path,
      bytes: typed.get(path),
      hasPlugins: hasPlugins(dirname(user.path(path))),
      messages: messages.get(path) ?? [],
      text: readFileSync(user.path(path), 'latin1')
    }))
  }
  let byCommand

  test.skipIf(!isThere).each(Object.keys(exceptions))('in %s', async (host) => {
    byCommand ??= await runIn('command')
    expect(byCommand.filter(({messages}) => messages.length > 0).length).toBeGreaterThan(fewest)
    const excepts = (file, kind) => Object.values(exceptions[host]).some((one) => one[kind]?.(file))
    const wanted = byCommand.filter((file) => !excepts(file, 'both'))
    const results = await runIn(
      host,
      wanted.map(({path}) => path)
    )
    for (const [index, file] of wanted.entries()) {
      const {messages, text} = results[index]
      expect.soft(linesOf(messages, host), file.path).toEqual(linesOf(file.messages, host))
      // An exception may keep a file as it was, and never write another text.
      const texts = [file.text, ...(excepts(file, 'text') ? [file.bytes.toString('latin1')] : [])]
      if (!texts.includes(text)) expect.soft(text, file.path).toBe(file.text)
    }
  })
})

function hasPlugins(folder) {
  const config = ['json', 'js', 'mjs']
    .map((extension) => join(folder, `tidymark.config.${extension}`))
    .find(existsSync)
  return config ? /\bplugins\b/.test(readFileSync(config, 'utf8')) : hasPlugins(dirname(folder))
}
