import {withDefaults} from '@tidymark/options'
import {chooseMarkers, declarations, findLists} from '@tidymark/remark-normalize-bullets/plan'
import {defineRule, mendIt} from '../define-rule.ts'

export default defineRule({
  id: 'bullet-style',
  description: 'A list that normalize-bullets would change',
  fixedBy: 'normalizeBullets',
  options: declarations,
  create(options) {
    const settings = withDefaults(declarations, options)
    return (tree, file, source) => {
      const lists = findLists(tree, source)
      chooseMarkers(lists, settings, source)
      for (const {list, typed, marker} of lists) {
        if (!typed || typed === marker) continue
        file.message(`Unexpected list marker \`${typed}\`, expected \`${marker}\`. ${mendIt}`, {
          ancestors: [list],
          place: list.position
        })
      }
    }
  }
})
