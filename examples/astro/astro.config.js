import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import tidymarkBuild from 'tidymark/build'

export default defineConfig({
  markdown: {remarkPlugins: [tidymarkBuild]},
  integrations: [mdx()]
})
