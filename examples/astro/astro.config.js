import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import tidymarkBuild from 'tidymark/build'
import {watchData} from 'tidymark/watch'

export default defineConfig({
  markdown: {processor: unified({remarkPlugins: [tidymarkBuild]})},
  integrations: [mdx()],
  vite: {plugins: [watchData()]}
})
