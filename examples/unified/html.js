// Turn page.md into HTML. No raw HTML is needed for that.
import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import tidymarkBuild from 'tidymark/build'
import {unified} from 'unified'

const processor = unified().use([remarkParse, tidymarkBuild, remarkRehype, rehypeStringify])
// The path tells `src=` where to count from.
console.log(String(await processor.process({path: 'page.md', value: readFileSync('page.md')})))
