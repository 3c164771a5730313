// The real VitePress, Hugo and mdBook show data as it was given.
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {emojiValues, pageWithData, riskyValues, wrongRows} from '../support/engine-data.ts'
import {textsOf} from '../support/page.ts'
import {renderPages, siteEngines} from '../support/site-engines.ts'

const values = [...riskyValues, ...emojiValues]
const fence = (keys, list) =>
  `\`\`\`json table mode=replace ${keys}\n${JSON.stringify(list.map((value) => ({value})))}\n\`\`\`\n`
const caption = '{{ a }} {{< b >}} {{#c d}} -- {e}'
const inFence = ['{{ a }}', '{{< b >}}', '{{% c %}}']

for (const [flavor, {isAvailable}] of Object.entries(siteEngines))
  test.skipIf(!isAvailable)(flavor, () => {
    const pages = {
      'table.md': pageWithData(values),
      'html.md': fence('as=html', riskyValues),
      'text.md': fence('as=text', inFence),
      'caption.md': fence(`caption="${caption}"`, ['a'])
    }
    const {run, read} = project(pages)
    expect(run('--write', '--flavor', flavor, '.').status).toBe(0)
    expect(run('--diff', '--flavor', flavor, '.').stdout).not.toContain('@@')
    const [table, html, text, captioned] = renderPages(
      flavor,
      project(),
      Object.keys(pages).map(read)
    )
    expect(wrongRows(table, values)).toEqual([])
    expect(textsOf(html, 'td')).toEqual(riskyValues)
    for (const value of inFence) expect(textsOf(text, 'code').join()).toContain(` ${value} `)
    expect(textsOf(captioned, 'strong')).toEqual([caption])
  })
