// Seeded values that are rich in signs.
import {dice} from '../dice.ts'

const signs = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~']
const words = 'a b me Users init x1 7 10 é 中 🙂 id copy amp br tada raw if'.split(' ')

/** What has a meaning to one engine or another. */
const phrases = [
  ...String.raw`-- --- ... .. << >> ** __ ~~ == ++ ^^ $$ {{ }} {% %} {# {: :} {{< >}} {{% %}} ![ ]( [^ ^[ [[ ]] [@ \| \\ \( \) \[ </ /> <!-- --> :: :)`.split(
    ' '
  ),
  ...String.raw`--force C:\Users\me \emph{a} \n &copy; &amp; &#123; &#x7B; &lt &a=1 ?x=1&y=2 %20 %C3%A9 %zz <b> </b> <br> <a@b.co> a@b.co @name {.b} {#a} {a=b} {:.b} {::nomarkdown} [^1] [a](b) [a][b] ![a](b) [x] [TOC] *a* _a_ __init__ ~a~ ^a^ ==a== ++ctrl++ $a$ $9 9$ it's "a" 'a' (c) (tm) 1/2 +/- :tada: :+1: 12:30:45 #!py`.split(
    ' '
  ),
  '`',
  '``',
  '`a`',
  ' ',
  ' ',
  ' ',
  ' - ',
  '\n',
  '\t',
  '\u00A0',
  ' "',
  '" ',
  'https://example.com/',
  'https://example.com/src/__init__.py',
  'www.example.com/',
  `$${'{{ github.ref }}'}`,
  '{% if a %}',
  '{% endraw %}',
  '{{< ref "gone" >}}',
  '{{% gone %}}',
  '{{#include gone.md}}',
  '{{#title b}}',
  '<!--@include: ./gone.md-->'
]

export function randomValues(seed, count) {
  const {below, pick} = dice(seed)
  const runs = signs.flatMap((sign) => [2, 3, 4].map((length) => sign.repeat(length)))
  const piece = () => pick(pick([signs, signs, runs, words, phrases, phrases]))
  const value = () => {
    const text = Array.from({length: 1 + below(6)}, piece).join('')
    return text.trim() ? text : value()
  }
  return Array.from({length: count}, value)
}
