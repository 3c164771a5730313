// Data that site generators would take for templates, attributes, emoji or punctuation to beautify.
import {textsOf} from './page.ts'

export const riskyValues = [
  ...String.raw`<b>a</b> <script> &amp; &#123; *a* _a_ [a](b) a{.b} {#a} a|b a\*b ~~a~~ $a$ {%a%} {{a}} {{{a}}} \{{a}} { {{ }} a<b`.split(
    ' '
  ),
  ...`/users/{id} --force a---b a...b "a" it's <<a>> (c) 1/2 +-1 a:b ::a :::tip [[toc]] [^1] ==a== a^b^ https://example.com/a--b https://example.com/{id}`.split(
    ' '
  ),
  `$${'{{ github.token }}'}`,
  'a < b',
  '{{< ref "gone" >}}',
  '{{% gone %}} and {{< gone />}}',
  '{{< open',
  '{{</* a */>}}',
  '{{#include gone.md}} {{#title b}}',
  '{{ #include gone.md }}',
  '<!--@include: ./gone.md-->',
  'import a from "b"'
]

/** Docusaurus replaces `:tada:` after it has read the escapes, so no spelling shows that text there. */
export const emojiValues =
  `:tada: a:tada:b :+1: :) :-) ;) :D :-( :/ :| :* 8-) B-) x-) o:) <3 </3 >:( =) :'( ,:( :o :P ]:(`.split(
    ' '
  )

/** A page that shows the values as text, as code and as links, with its data. */
export function pageWithData(values) {
  const rows = values.map((value) => ({
    text: value,
    code: value,
    link: value,
    url: `https://example.com/${value}`
  }))
  const keys =
    'mode=replace code=code link=link:url exclude=url types="text:text, code:text, link:text"'
  return `# Data\n\n\`\`\`json table ${keys}\n${JSON.stringify(rows)}\n\`\`\`\n`
}

/** The rows that do not show their value three times. */
export function wrongRows(html, values) {
  const cells = textsOf(html, 'td')
  return values.flatMap((value, row) => {
    const shown = cells.slice(row * 3, row * 3 + 3)
    return shown.length === 3 && shown.every((text) => text === value) ? [] : [[value, ...shown]]
  })
}
