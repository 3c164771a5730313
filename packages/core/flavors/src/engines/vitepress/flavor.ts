import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import type {Routes} from '../../routes.ts'
import type {Templates} from '../../templates.ts'
import {includes} from './includes.ts'

const ids: HeadingIds = {
  slug: (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036F]|\p{Cc}/gu, '')
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^\d/, '_$&')
      .toLowerCase(),
  repeat: withDash,
  attributes: /\s*\{[^{}]+\}\s*$/,
  keepsReferences: true,
  footnotes: 'label',
  // Its emoji are no text. `test:unit:watch` and `:simple-github:` hold none.
  smart: (text) => text.replace(/(?<![\w:])(?::(?:\w+|[+-]1):)+(?!\w)/g, '')
}

const routes: Routes = {
  pages: 'files',
  index: /^index$/,
  pathsAreAddresses: true
}

const templates: Templates = {
  opener: /\{\{|<!--\s*@include:/,
  openerInFence: /<!--\s*@include:/,
  shield: ['<span v-pre>', '</span>'],
  allowsHtml: true
}

// Vue gets `\{` as `{`, and an include is found behind `\<`.
const backslashes = '!"#$%&\'()*+,-./:;=>?@[\\]^_`|}~'

const attribute = /\{/
const emoji = /:(?=[\w+-]+:)(?!\d\d:)/
/** Such as `:)`. It touches no word, but it may touch a link, as in `git@a.com:o/b`. */
const face =
  /[:;=](?=[-,']?[()|/\\*$@DOPSZopsz](?:(?![\p{L}\p{N}])|https?:|[\w.+-]+@))(?<=(?:^|[^\p{L}\p{N}]|@[\w.-]+).)/u
const faceBehindAddress = /[:;](?=[-,']?\)(?![\p{L}\p{N}]))(?<=\/\/\S+)/u
/** Such as `8-)`. */
const faceWithLetter = /(?<=(?<![\p{L}\p{N}])[8BxX0oO]:?)[-:](?=-?\))/u

export const vitepress: Flavor = {
  engine: 'VitePress',
  where: 'in VitePress',
  ids,
  routes,
  includes,
  escapes: {
    text: {backslashes},
    address: {backslashes: ''},
    title: {signs: /<(?=!--)/g, backslashes},
    description: {signs: /\\/g}
  },
  // It shows `%20` as a space, and `xn--` as the letters that it stands for.
  changedAutolinks: /%[\da-f]{2}|xn--/i,
  changesBareAddresses: true,
  dropsEscapesInDescription: true,
  replacedText: new RegExp(
    [attribute, emoji, face, faceBehindAddress, faceWithLetter].map(({source}) => source).join('|'),
    'gu'
  ),
  templates
}
