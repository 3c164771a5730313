import {withDefaults} from '@tidymark/options'
import {declarations, keepsLists, planBullets} from '@tidymark/remark-normalize-bullets/plan'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'bullet-style',
  description: 'A list that normalize-bullets would change',
  fixedBy: 'normalizeBullets',
  options: declarations,
  idleWhen: (options) => keepsLists(withDefaults(declarations, options)),
  create(options, {agrees}) {
    const settings = withDefaults(declarations, options)
    return (document) =>
      planBullets(document, settings)
        .edits.filter(({typed, marker}) => typed && typed !== marker)
        .map(({list, typed, marker}) => ({
          reason: `Unexpected list marker \`${typed}\`, expected \`${marker}\`.`,
          ancestors: [list],
          fixable: agrees
        }))
  }
})
