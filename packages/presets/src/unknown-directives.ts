import {buriedDirective, mayHoldNearMiss, misspelledDirective} from '@tidymark/directives'
import {type Notice, report, type Severity} from '@tidymark/report'
import {childrenOf} from '@tidymark/source'
import {idleIf, type Step, transformStep} from '@tidymark/steps'

/** Report the comments that nearly spell a directive. */
export function unknownDirectives(severity: Severity): Step {
  const step = transformStep(
    ({blocks, source}) => {
      const notices: Notice[] = []
      // Looking into every line would build all the inline nodes.
      const searchesLines = mayHoldNearMiss(source.text)
      for (const {node, type, protection} of blocks) {
        const isLine = type === 'heading' || type === 'paragraph'
        if (protection || (isLine && !searchesLines)) continue
        const buried = type === 'html' && buriedDirective(node)
        if (buried) {
          const reason = `Unexpected \`${buried}\` inside an HTML block, where it does nothing. Put a blank line above and under the comment.`
          report(notices, severity, 'unknown-directive', node.position, reason)
        }
        for (const candidate of isLine ? childrenOf(node) : [node]) {
          const name = misspelledDirective(candidate)
          const reason = `Unexpected comment that looks like a directive but is none, so it does nothing. Did you mean \`${name}\`?`
          if (name) report(notices, severity, 'unknown-directive', candidate.position, reason)
        }
      }
      return {edits: [], notices}
    },
    () => {}
  )
  return idleIf(() => true, step)
}
