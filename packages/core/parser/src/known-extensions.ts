import type {Data} from 'unified'

interface Construct {
  name?: string
  tokenize?: () => unknown
}

const constructs =
  /^(\w+Autolink|tasklistCheck|gfm\w*Footnote\w+|strikethrough|table|math(Flow|Text)|tokenizeDirective\w+)$/
const firstTokens =
  /^(literalAutolink|gfmFootnote|strikethrough|table|taskListCheck|yaml|toml|math|directive)/

/** A text that tells one set of extensions from another. Nothing, unless all of them are known. */
export function describeKnownExtensions(data: Data): string | undefined {
  if (!hasKnownExtensions(data)) return
  const lists = [data.micromarkExtensions, data.fromMarkdownExtensions]
  return JSON.stringify(lists, (_, value) => (typeof value === 'function' ? value.name : value))
}

/** Whether a pipeline finds only blocks that the command finds too, in Markdown or in MDX. */
export function hasOnlyCommandSyntax({
  micromarkExtensions = [],
  fromMarkdownExtensions = []
}: Data): boolean {
  const isMdx = ({flow}: (typeof micromarkExtensions)[number]): boolean =>
    [flow?.[123]].flat().some((construct) => construct?.name === 'mdxFlowExpression')
  const trees = fromMarkdownExtensions.flat().filter(({enter}) => !/^mdx/.test(firstKey(enter)))
  return (
    !trees.some(({enter}) => firstKey(enter).startsWith('directive')) &&
    hasKnownExtensions({
      micromarkExtensions: micromarkExtensions.filter((extension) => !isMdx(extension)),
      fromMarkdownExtensions: trees
    })
  )
}

const firstKey = (handlers: object | null | undefined): string =>
  Object.keys(handlers ?? {})[0] ?? ''

/** Whether all syntax extensions are those of remark-gfm, remark-frontmatter, remark-math and remark-directive. */
function hasKnownExtensions({
  micromarkExtensions = [],
  fromMarkdownExtensions = []
}: Data): boolean {
  const isKnown = (code: string, {name, tokenize}: Construct): boolean =>
    tokenize?.name === 'tokenizeFrontmatter'
      ? '-+'.includes(String.fromCharCode(Number(code)))
      : constructs.test(name ?? tokenize?.name ?? '')
  return (
    micromarkExtensions.every(({attentionMarkers, ...hooks}) =>
      Object.values(hooks)
        .flatMap((byCode) => Object.entries(byCode as Record<string, Construct | Construct[]>))
        .every(([code, constructs]) =>
          [constructs].flat().every((construct) => isKnown(code, construct))
        )
    ) &&
    fromMarkdownExtensions.flat().every(({enter, exit, transforms}) => {
      const first = firstKey({...enter, ...exit})
      return firstTokens.test(first) && (!transforms || first === 'literalAutolink')
    })
  )
}
