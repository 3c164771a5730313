// satteri cannot run micromark's extensions, but has the usual ones built in. Their options are hidden in
// closures. So the pipeline's own parser is tried on a sample, and satteri has to give the same tree.
import {isRefusedEarly, nodesIn, oncePerPipeline} from '@tidymark/document'
import type {Root} from 'mdast'
import type {Features} from 'satteri'
import type {Processor} from 'unified'
import {describeKnownExtensions} from './known-extensions.ts'
import {parseWithWholeCells} from './whole-cells.ts'

/** Nothing for a text that is left to the pipeline's parser. */
export type StandIn = (text: string) => Root | undefined

const sample = `# a

- [x] a ~b~ ~~c~~ www.d.com [^e] $f$ $$g$$ :h[i]{j=k} \`l\`

---
m: n
---

+++
o
+++

| p |
| - |
| \`q\\|\` |

$$ r
s
$$

:::t
u
:::

[^e]: v
`

/** All that the known extensions have options for. */
const optionsSample = '~a~ $b$\n\n---\nc\n---\n\n+++\nd\n+++\n'

type Parse = (text: string) => Root

/** remark-cli makes a processor for each file, and the sample costs as much as a file does. */
const tried = new Map<string, Parse | undefined>()

/** Returns undefined for a pipeline with syntax that satteri lacks. */
export function standInFor(processor: Processor, parse: Parse): StandIn | undefined {
  // MDX by a file's name adds to the extensions of one and the same pipeline.
  const count = processor.data('micromarkExtensions')?.length
  const {extensions, parsers} = oncePerPipeline(processor, `parser ${count}`, () => ({
    extensions: describeKnownExtensions(processor.data()),
    parsers: new Map<string, Parse | undefined>()
  }))
  if (!extensions) return
  const findParser = (fence: string): Parse | undefined => {
    const head = fence && `${fence}\na\n${fence}\n\n`
    const key = extensions + JSON.stringify(parse(head + optionsSample))
    if (!tried.has(key)) tried.set(key, nativeLike(parse, head + sample))
    return tried.get(key)
  }
  return (text) => {
    const fence = /^\uFEFF?([-+]{2,})/.exec(text)?.[1] ?? ''
    // What is nested that deep could overflow the native stack.
    if (!['', '---', '+++'].includes(fence) || isRefusedEarly(text)) return
    if (!parsers.has(fence)) parsers.set(fence, findParser(fence))
    const parseNatively = parsers.get(fence)
    return parseNatively && parseWithWholeCells(parseNatively, text)
  }
}

/** satteri, if it can be set up to read `text` as `parse` does. */
function nativeLike(parse: Parse, text: string): Parse | undefined {
  const satteri = requireSatteri()
  if (!satteri) return
  const expected = parse(text)
  const types = nodesIn(expected).map(({type}): string => type)
  const formulas = types.filter((type) => type === 'inlineMath').length
  const features: Features = {
    gfm: types.includes('table'),
    frontmatter: types.includes('yaml') || types.includes('toml'),
    math: formulas > 0 && {singleDollarTextMath: formulas > 1},
    directive: types.includes('containerDirective')
  }
  const parseNatively: Parse = (source) =>
    withMathData(satteri.markdownToMdast(source, {features}) as Root, source)
  return asJson(expected) === asJson(parseNatively(text)) ? parseNatively : undefined
}

/** It is no `import`, which would fail a browser's bundle, and the whole pipeline where the binary is missing. */
function requireSatteri(): typeof import('satteri') | undefined {
  try {
    return process.getBuiltinModule('node:module').createRequire(import.meta.url)('satteri')
  } catch {
    // remark-parse will do.
    return undefined
  }
}

/** With the keys in one order. */
function asJson(tree: Root): string {
  return JSON.stringify(tree, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value
  )
}

/** remark-rehype only knows a formula by this. */
function withMathData(tree: Root, text: string): Root {
  for (const node of text.includes('$') ? nodesIn(tree) : []) {
    if (node.type !== 'math' && node.type !== 'inlineMath') continue
    const children = [{type: 'text', value: node.value}]
    const isBlock = node.type === 'math'
    const properties = {className: ['language-math', isBlock ? 'math-display' : 'math-inline']}
    const data = isBlock
      ? {hName: 'pre', hChildren: [{type: 'element', tagName: 'code', properties, children}]}
      : {hName: 'code', hProperties: properties, hChildren: children}
    Object.assign(node, {data})
  }
  return tree
}
