// Tidy syntax.mdx beside three syntax extensions.
import {readFileSync} from 'node:fs'
import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import tidymark from 'tidymark'

const processor = remark().use([remarkDirective, remarkMath, remarkMdx, tidymark])
process.stdout.write(String(await processor.process(readFileSync('syntax.mdx'))))
