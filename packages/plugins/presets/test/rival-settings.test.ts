import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import tidymark from '../../../tools/remark/src/format.ts'

const notes = (processor) =>
  processor
    .processSync('- a\n\n| b   |\n| --- |\n')
    .messages.map(({line, ruleId, fatal}) => [line, ruleId, fatal])

test("a setting of remark's that disagrees with our options gets a note", () => {
  const note = (line) => [line, 'ignored-setting', undefined]
  const settings = {bullet: '*', tablePipeAlign: false}
  expect(notes(remark().use({settings}).use(tidymark))).toEqual([note(3), note(1)])
  expect(notes(remark().use(remarkGfm, {tablePipeAlign: false}).use(tidymark))).toEqual([note(3)])
  const options = {normalizeBullets: {bullet: '*'}, alignTables: {style: 'compact'}}
  expect(notes(remark().use({settings}).use(tidymark, options))).toEqual([])
})
