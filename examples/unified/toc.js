// Refresh the contents list of toc.md, and print every other byte as it is.
import {readFileSync} from 'node:fs'
import {remark} from 'remark'
import remarkToc from 'remark-toc'
import keepSource from 'tidymark/keep-source'

const file = await remark().use(remarkToc).use(keepSource).process(readFileSync('toc.md'))
process.stdout.write(String(file))
