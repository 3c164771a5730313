import {satteri} from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import tidymark from 'tidymark/satteri'
import {watchData} from 'tidymark/watch'

export default defineConfig({
  markdown: {processor: satteri({mdastPlugins: [tidymark()]})},
  integrations: [mdx()],
  vite: {plugins: [watchData()]}
})
