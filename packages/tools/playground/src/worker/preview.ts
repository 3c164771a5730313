import {type Engine, type Input, parse, transform} from '@tidymark/engine'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

type Html = Parameters<ReturnType<typeof rehypeSanitize>>[0]

/** Nothing may load, and a click may not lead away from the user's text. */
function keepOffline(): (tree: Html) => undefined {
  return (tree) =>
    visit(tree, 'element', (node) => {
      const {src, alt, href, id, checked} = node.properties
      if (node.tagName === 'img') {
        const children = [{type: 'text', value: `Image: ${alt || src || ''}`}]
        Object.assign(node, {
          tagName: 'span',
          properties: {className: ['image'], title: src},
          children
        })
      } else if (node.tagName === 'a') {
        Object.assign(node, {
          tagName: 'span',
          properties: {id, className: href ? ['link'] : [], title: href}
        })
      } else if (node.tagName === 'input') node.properties.ariaLabel = checked ? 'Done' : 'To do'
    })
}

const schema = {
  ...defaultSchema,
  tagNames: (defaultSchema.tagNames ?? []).filter((name) => name !== 'source'),
  strip: ['script', 'style']
}
const hidden = (): undefined => undefined
const handlers = {mdxjsEsm: hidden, mdxFlowExpression: hidden, mdxTextExpression: hidden}
const toHtml = unified()
  .use(remarkRehype, {allowDangerousHtml: true, handlers})
  .use(rehypeRaw)
  .use(rehypeSanitize, schema)
  .use(keepOffline)
  .use(rehypeStringify)

/** The page that the build preset gives readers, as HTML that is safe to show. */
export async function toPreview(engine: Engine, input: Input): Promise<string> {
  const document = parse(engine, input)
  await transform(engine, document, 'build').catch((error) => {
    // A build fails at its very end on a message that is listed already. The rest is worth showing.
    if (!document.file.messages.includes(error)) throw error
  })
  return toHtml.stringify(toHtml.runSync(document.tree))
}
