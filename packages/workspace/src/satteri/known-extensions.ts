import type {Data} from 'unified'

interface Construct {
  name?: string
  tokenize?: () => unknown
}

const constructs =
  /^(\w+Autolink|tasklistCheck|gfm\w*Footnote\w+|strikethrough|table|math(Flow|Text)|tokenizeDirective\w+)$/
const firstTokens =
  /^(literalAutolink|gfmFootnote|strikethrough|table|taskListCheck|yaml|toml|math|directive)/

/** Whether all syntax extensions are those of remark-gfm, remark-frontmatter, remark-math and remark-directive. */
export function hasKnownExtensions({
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
        .flatMap((byCode) => Object.entries<Construct | Construct[]>(byCode as never))
        .every(([code, own]) => [own].flat().every((construct) => isKnown(code, construct)))
    ) &&
    fromMarkdownExtensions.flat().every(({enter, exit, transforms}) => {
      const [first = ''] = Object.keys({...enter, ...exit})
      return firstTokens.test(first) && (!transforms || first === 'literalAutolink')
    })
  )
}
