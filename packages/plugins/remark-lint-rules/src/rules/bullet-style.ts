import {type Span, spanOf} from '@tidymark/document'
import {withDefaults} from '@tidymark/options'
import {normalizeBullets} from '@tidymark/remark-normalize-bullets/apply'
import {
  type BulletList,
  declarations,
  keepsLists,
  planBullets
} from '@tidymark/remark-normalize-bullets/plan'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'bullet-style',
  description: 'A list that normalize-bullets would change',
  fixedBy: 'normalizeBullets',
  options: declarations,
  idleWhen: (options) => keepsLists(withDefaults(declarations, options)),
  fixWith: (options, processor) => [normalizeBullets(processor, options)],
  create(options, {agrees}) {
    const settings = withDefaults(declarations, options)
    return (document) => {
      const lists = planBullets(document, settings).edits
      // The marker of a list decides whether it joins its neighbours, so those change together.
      const runs = new Map<BulletList | undefined, {start: number; end: number}>()
      for (const entry of lists) {
        const {start, end} = spanOf(entry.list)
        runs.set(entry, Object.assign(runs.get(entry.previous) ?? {start}, {end}))
      }
      return lists
        .filter(({typed, marker}) => typed && typed !== marker)
        .map((entry) => ({
          reason: `Unexpected list marker \`${entry.typed}\`, expected \`${entry.marker}\`.`,
          ancestors: [entry.list],
          formatting: agrees && {
            title: 'Change the bullets of this list',
            span: runs.get(entry) as Span,
            // A typed table of contents is put in the order of the sections.
            followsMoves: /^. +\[[^\]]*\]\(#/.test(
              document.source.text.slice(spanOf(entry.list).start)
            )
          }
        }))
    }
  }
})
