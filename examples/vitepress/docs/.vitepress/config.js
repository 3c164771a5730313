import tidymark from 'tidymark/markdown-it'

export default {markdown: {config: (md) => md.use(tidymark)}}
