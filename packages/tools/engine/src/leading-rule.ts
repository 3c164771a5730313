import type {Document} from '@tidymark/document'

/** A built page has lost the directives that told its leading rule from front matter. Under a blank line, no reader can mistake the rule. */
export function offFirstLine(output: string, {tree, source}: Document): string {
  const {bom, eol, flavor} = source
  const text = output.slice(bom.length)
  const mayBeMistaken =
    flavor.lacksFrontMatter &&
    text !== source.text &&
    /^(---|\+\+\+)/.test(text) &&
    !/^(yaml|toml)$/.test(tree.children[0]?.type ?? '')
  return mayBeMistaken ? bom + eol + text : output
}
