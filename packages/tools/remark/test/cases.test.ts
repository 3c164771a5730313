// Without `config: true`, the lint preset works on the pipeline's own tree.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {remark} from 'remark'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {root} from '../../../../test/support/folders.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import {toConfig} from '../../project/src/config/load-config.ts'
import lint from '../src/lint.ts'

const cases = join(root, 'fixtures/cases')
/** The pipeline's parser sees no fence that has a backtick in its keys, and neither does GitHub. */
const readOtherwise = join('upkeep/template/input.md')
const inputs = readdirSync(cases, {recursive: true}).filter(
  (name) =>
    name !== readOtherwise &&
    /input\.mdx?$/.test(name) &&
    !/"(command|write)"/.test(readFileSync(join(cases, dirname(name), 'case.json'), 'utf8'))
)

test.each(inputs)("%s has the command's messages, and its tree stays", async (name) => {
  const path = join(cases, name)
  const folder = dirname(path)
  const config = join(folder, 'tidymark.config.json')
  const content = existsSync(config) ? JSON.parse(readFileSync(config, 'utf8')) : {}
  const processor = remark().use(lint, {lint: true, ...toConfig(config, content).options})
  const file = new VFile({cwd: folder, path, value: readFileSync(path)})
  const tree = processor.parse(file)
  const [before, printed] = [structuredClone(tree), processor.stringify(tree, file)]
  processor.runSync(tree, file)
  expect([tree, processor.stringify(tree, file)]).toEqual([before, printed])

  const {messages} = await runFile(folder, path.slice(folder.length + 1), 'check')
  const linesOf = (all) => all.map(({line, ruleId, reason}) => `${line} ${ruleId} ${reason}`).sort()
  expect(linesOf(file.messages)).toEqual(linesOf(messages))
})
