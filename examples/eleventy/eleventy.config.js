import tidymark from 'tidymark/markdown-it'

export default function (eleventy) {
  eleventy.setInputDirectory('pages')
  eleventy.amendLibrary('md', (md) => md.set({typographer: true}).use(tidymark))
  eleventy.addWatchTarget('data/')
}
