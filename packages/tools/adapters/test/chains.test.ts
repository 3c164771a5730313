import {pathToFileURL} from 'node:url'
import markdownIt from 'markdown-it'
import {markdownToHtml} from 'satteri'
import {expect, test} from 'vitest'
import forMarkdownIt from '../../../../dist/markdown-it.js'
import forSatteri from '../../../../dist/satteri.js'
import {project} from '../../../../test/support/command.ts'

const hosts = {
  satteri: (text, path) =>
    markdownToHtml(text, {
      mdastPlugins: [forSatteri()],
      fileURL: pathToFileURL(path),
      features: {smartPunctuation: true}
    }).html,
  'markdown-it': (text, path) =>
    markdownIt({html: true, typographer: true}).use(forMarkdownIt).render(text, {path})
}
const region = (keys, body = '') => `<!-- data-table ${keys} -->\n${body}<!-- /data-table -->\n`

test.each(Object.entries(hosts))(
  '%s publishes the data behind a stale page, as text',
  (_, render) => {
    const {path} = project({
      '.git/HEAD': '',
      'd.csv': 'flag\n--force\n',
      'z.md': region('src=d.csv', '\n| flag |\n| - |\n| old |\n\n')
    })
    expect(render(region('src=z.md format=markdown'), path('a.md'))).toContain('<td>--force</td>')
  }
)
