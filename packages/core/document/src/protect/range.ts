import type {Span} from '../source/spans.ts'
import type {Scan} from './scan.ts'

/** A stretch of a document that nothing may change and no rule reports on. */
export interface Range extends Span {
  /**
   * `code` is code, math or a diagram, where `# a` is no heading. `opaque` is what we cannot see
   * into, such as the body of a site's own shortcode, where `# a` may well be one.
   */
  readonly kind: 'code' | 'opaque'
  /** Another tool wrote it. */
  readonly isGenerated?: boolean
}

/** One way to open a range. */
export interface Opener {
  /** The characters that it starts with. They are searched for in every document, so keep it simple. */
  readonly sign: RegExp
  /** The range that opens at `start`, where `sign` has matched, if one does. */
  find(scan: Scan, start: number): Range | undefined
}

export function codeRange(start: number, end: number | undefined): Range | undefined {
  return end === undefined ? undefined : {start, end, kind: 'code'}
}

/** What tags, shortcodes and colon fences are called whose body is no Markdown. */
export const codeName = new RegExp(
  `^(${[
    'highlight|code|code-?block|code-?cell|code-?toggle|sourcecode|literalinclude|parsed-literal',
    'prism|pygments|syntax|listing|terminal|console|diff|javascript|stylesheet|script|style|schema',
    'doctest|testcode|testoutput|ipython|jupyter-execute|eval-rst|csv-table|toctree|comment|doc',
    'math|katex|mathjax|latex|tex|equation|tikz',
    'mermaid|plantuml|uml|graphviz|digraph|graph|dot|ditaa|d2|goat|kroki|diagram|wavedrom|e?charts?'
  ].join('|')})$`,
  'i'
)
