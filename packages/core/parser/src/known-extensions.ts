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
      const [first = ''] = Object.keys({...enter, ...exit})
      return firstTokens.test(first) && (!transforms || first === 'literalAutolink')
    })
  )
}
