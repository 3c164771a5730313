import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

async function formatted(name, text, config) {
  const {stdout, stderr, status} = await project({
    [name]: text,
    'tidymark.config.json': config
  }).run(name)
  return status === 0 ? stdout : stderr
}

test.each([
  ':::note[Care]{.wide #care}\n\nText\n\n:::',
  '> ::::tip[A [b](c) `d`]{title="{x} <y" open}\n> Text\n> ::::',
  '::video{#a width=3}',
  'An :abbr[API]{.a title="An interface"} and `:a{.b}`.'
])('in MDX for Docusaurus, %j stays, and the rest is tidied', async (text) => {
  const page = (bullet) => `${text}\n\n${bullet} a\n`
  expect(await formatted('a.mdx', page('*'), {flavor: 'docusaurus'})).toBe(page('-'))
  expect(await formatted('a.mdx', page('*'), {})).toContain('invalid-mdx')
})

test('for Docusaurus, JavaScript that looks like a directive stays valid', async () => {
  const text = 'export const A = ({path}) => <b>localhost:3000{path}</b>\n\n{`a:hover{b}`}\n'
  expect(await formatted('a.mdx', text, {flavor: 'docusaurus'})).toBe(text)
})

test('with remark-directive, the attributes of our own directives are still read', async () => {
  const config = {flavor: 'docusaurus', plugins: [import.meta.resolve('remark-directive')]}
  const page = (rows) => `::format-table{sort=a}\n\n| a   |\n| --- |\n${rows}`
  expect(await formatted('a.mdx', page('| y   |\n| x   |\n'), config)).toBe(
    page('| x   |\n| y   |\n')
  )
})

test.each([
  ['---\n\n* a\n\n---\n', '---\n\n- a\n\n---\n'],
  ['---\n\ntags:\n* a\n\n---\n', '---\n\ntags:\n* a\n\n---\n'],
  ['---\n\na: |\n  * b\n\n---\n', '---\n\na: |\n  * b\n\n---\n'],
  ['+++\n<!-- a -->\n* a\n\n+++\n', '+++\n<!-- a -->\n- a\n\n+++\n'],
  ['---\r\n\r\n* a\r\n\r\n---\r\n', '---\r\n\r\n- a\r\n\r\n---\r\n'],
  ['---\nabout: |\n  * a\n---\n\n* b\n', '---\nabout: |\n  * a\n---\n\n- b\n']
])(
  "for mdBook, %j is Markdown, unless it is a preprocessor's front matter",
  async (text, expected) => {
    expect(await formatted('a.md', text, {flavor: 'mdbook'})).toBe(expected)
  }
)
