// The engines that do not follow CommonMark see a generated block and its neighbours as GitHub does.
import {describe, expect, test} from 'vitest'
import {engines, hasEngines} from '../support/engines.ts'
import {
  formatter,
  outline,
  pageWithBlockInItem,
  pageWithGeneratedBlock,
  runner
} from '../support/pages/generated-blocks.ts'
import {render} from '../support/render.ts'

const typedWords = ['before', 'after', 'last']
const allWords = ['before', 'Made', 'after', 'last']

/** What an engine cannot show, whatever is written around it. */
const beyond = {
  // Python-Markdown has no fence in a quote, and few blocks in an item. Items have a test of their own.
  mkdocs: ({output, isInItem}) => isInItem || /^> .*```/m.test(output),
  jekyll: () => false,
  // Pandoc has no fence behind a marker, and takes `---` for the start of metadata or of a table.
  pandoc: ({text, output}) => /^[ >*1.-]*---$/m.test(text) || /[-.] +```/.test(output)
}

describe.skipIf(!hasEngines).each(Object.keys(beyond))('%s', (flavor) => {
  test.each(['rewrite', 'build'])('%s', async (goal) => {
    const format = await formatter(flavor, goal)
    const pages = []
    for (let seed = 0; seed < 400; seed++) {
      const {text, isInItem} = pageWithGeneratedBlock(seed)
      const page = {text, isInItem, output: await format(text)}
      // A fence with keys is no fence to these engines.
      if (!page.output.includes('csv table') && !beyond[flavor](page)) pages.push(page)
    }
    const [typed, made] = ['text', 'output'].map((key) =>
      engines[flavor](pages.map((page) => page[key]))
    )
    const judged = [...pages.entries()].filter(
      ([index, {text}]) =>
        String(outline(typed[index], typedWords)) === String(outline(render(text), typedWords))
    )
    expect(judged.length).toBeGreaterThan(60)
    for (const [index, {output}] of judged)
      expect.soft(outline(made[index], allWords), output).toEqual(outline(render(output), allWords))
  })

  test.each(['rewrite', 'build'])('%s keeps a block in its item, or warns', async (goal) => {
    const run = await runner(flavor, goal)
    const pages = []
    for (let seed = 0; seed < 500; seed++) {
      const page = pageWithBlockInItem(seed, flavor === 'mkdocs')
      const {output, messages} = await run(page.text)
      const isWarned = messages.some(({ruleId}) => ruleId === 'shallow-block')
      if (isWarned) expect.soft(page.isShallow && flavor === 'mkdocs', page.text).toBe(true)
      // Only the renderer for MkDocs takes a fence with keys, and none behind a tab.
      const isShown = !output.includes(flavor === 'mkdocs' ? '\t```csv' : '```csv')
      // Without a block, the page is as right or wrong as it was typed.
      if (!isWarned && isShown && !page.isEmpty) pages.push({...page, output})
    }
    const [plain, made] = ['plain', 'output'].map((key) =>
      engines[flavor](pages.map((page) => page[key]))
    )
    const places = (html) => [
      ...outline(html, typedWords),
      outline(html, ['before', 'Made'])[1].replace(/:.* /, ' ')
    ]
    expect(pages.length).toBeGreaterThan(200)
    for (const [index, {output}] of pages.entries()) {
      expect.soft(places(made[index]), output).toEqual(places(plain[index]))
      expect.soft(made[index], output).not.toMatch(/&lt;!--|\| -{3}/)
    }
  })
})
