// test/slow/site-data.test.ts has the real engines judge these spellings.
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

const token = `$${'{{ github.token }}'}`

async function written(flavor, keys, values) {
  const rows = JSON.stringify(values.map((value) => ({value})))
  const {run, read} = project({'a.md': `\`\`\`json table ${keys}\n${rows}\n\`\`\`\n`})
  const {stdout} = await run('--write', '--flavor', flavor, 'a.md')
  const cells = read('a.md')
    .match(/(?<=^\| ).*?(?= +\|$)/gm)
    ?.slice(2)
  return {cells, stdout, isFresh: (await run('--check', '--flavor', flavor, 'a.md')).status === 0}
}

test.each([
  [
    'vitepress',
    '',
    [token, '/users/{id}', ':tada:', '10:30', 'a -- b'],
    ['$&#123;&#123; github.token }}', '/users/&#123;id}', '\\:tada:', '10:30', 'a -- b']
  ],
  ['vitepress', 'code', [token, '{id}'], [`<span v-pre>\`${token}\`</span>`, '`{id}`']],
  ['hugo', '', ['--force', '{{< a >}}', '{id}'], ['\\-\\-force', '{\\{< a >}}', '{id}']],
  ['hugo', 'code', ['{{< a >}}', '--force'], ['`{{</* a */>}}`', '`--force`']],
  ['mdbook', 'code', ['{{#include a.md}}'], ['<code>{\\{#include a.md}}</code>']],
  ['docusaurus', '', ['/users/{id}'], ['/users/\\{id}']],
  ['gfm', 'code', [token], [`\`${token}\``]]
])('%s with the keys "%s" shows %j as text', async (flavor, keys, values, cells) => {
  expect(await written(flavor, keys, values)).toMatchObject({cells, isFresh: true})
})

test('a text table is refused where the engine would run a tag in it', async () => {
  expect((await written('mdbook', 'as=text', ['{{#include a.md}}'])).stdout).toContain(
    'mdBook would run it as a template tag'
  )
})
