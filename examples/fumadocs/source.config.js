import {defineConfig} from 'fumadocs-mdx/config'
import tidymarkBuild from 'tidymark/build'

export default defineConfig({
  // As a function, so that tidymark runs before the plugins that make the outline and the search index.
  mdxOptions: {remarkPlugins: (defaults) => [tidymarkBuild, ...defaults]}
})
