import type {Flavor} from '../../flavor.ts'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import type {Routes} from '../../routes.ts'
import type {Templates} from '../../templates.ts'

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
  name: 'vitepress',
  pages: 'files',
  index: /^index$/,
  staticFolders: ['public']
}

const templates: Templates = {
  opener: /\{\{|<!--\s*@include:/,
  openerInFence: /<!--\s*@include:/,
  shield: ['<span v-pre>', '</span>'],
  allowsHtml: true
}

// Vue gets `\{` as `{`, and an include is found behind `\<`.
const backslashes = '!"#$%&\'()*+,-./:;=>?@[\\]^_`|}~'

export const vitepress: Flavor = {
  engine: 'VitePress',
  where: 'in VitePress',
  ids,
  routes,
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
  // Attributes, `:tada:`, and faces such as `:)` and `8-)`, also behind a link, as in `git@a.com:o/b`.
  replacedText:
    /\{|:(?=[\w+-]+:)(?!\d\d:)|[:;=](?=[-,']?[()|/\\*$@DOPSZopsz](?![\p{L}\p{N}]))(?<=(?:^|[^\p{L}\p{N}]|@[\w.-]+).)|[:;](?=[-,']?\)(?![\p{L}\p{N}]))(?<=\/\/\S+)|(?<=(?<![\p{L}\p{N}])[8BxX0oO]:?)[-:](?=-?\))/gu,
  templates
}
