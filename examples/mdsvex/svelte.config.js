import {mdsvex} from 'mdsvex'
import tidymarkBuild from 'tidymark/build'

export default {
  extensions: ['.svelte', '.svx'],
  preprocess: [mdsvex({remarkPlugins: [tidymarkBuild]})]
}
