// What an adapter adds to its host on the corpus's pages, which have no directive. Each run is a new process.
import {fileURLToPath} from 'node:url'
import {compare, installed, timeProcess} from './measure.js'

const dist = (name) => JSON.stringify(installed(`dist/${name}.js`))
const here = fileURLToPath(new URL('.', import.meta.url))

const hosts = {
  'markdown-it': (withUs) => `import markdownIt from 'markdown-it'
    const md = markdownIt({html: true})
    ${withUs ? `md.use((await import(${dist('markdown-it')})).default)` : ''}
    const render = (text, path) => md.render(text, {path})`,
  satteri: (withUs) => `import {markdownToHtml} from 'satteri'
    const mdastPlugins = ${withUs ? `[(await import(${dist('satteri')})).default()]` : '[]'}
    const render = (text, _, fileURL) => markdownToHtml(text, {mdastPlugins, fileURL}).html`,
  "Astro's satteri processor, without highlighting": (withUs) => `
    import {createSatteriMarkdownProcessor} from '@astrojs/markdown-satteri'
    const mdastPlugins = ${withUs ? `[(await import(${dist('satteri')})).default()]` : '[]'}
    const processor = await createSatteriMarkdownProcessor({mdastPlugins, syntaxHighlight: false})
    const render = async (text, _, fileURL) => (await processor.render(text, {fileURL})).code`
}

export default function (_, corpus) {
  if (!corpus) return console.log('\nadapters: skipped, because TIDYMARK_CORPUS is not set.')
  for (const [host, setUp] of Object.entries(hosts)) {
    const contender = (name, withUs) => ({
      name,
      run() {
        const code = `import {readdirSync, readFileSync} from 'node:fs'
          import {join} from 'node:path'
          import {pathToFileURL} from 'node:url'
          ${setUp(withUs)}
          const corpus = ${JSON.stringify(corpus)}
          const pages = readdirSync(corpus, {recursive: true})
            .filter((name) => name.endsWith('.md'))
            .map((name) => join(corpus, name))
            .map((path) => [readFileSync(path, 'utf8'), path, pathToFileURL(path)])
          const start = performance.now()
          let length = 0
          for (const page of pages) length += (await render(...page)).length
          console.log(performance.now() - start, length, 'characters')`
        const {output} = timeProcess(process.execPath, ['--input-type=module', '-e', code], here)
        return {ms: Number.parseFloat(output), output}
      },
      didWork: ({output}) => / [1-9]\d+ characters/.test(output)
    })
    compare(
      `Rendering with ${host}`,
      [contender('Alone', false), contender('With tidymark', true)],
      7
    )
  }
}
