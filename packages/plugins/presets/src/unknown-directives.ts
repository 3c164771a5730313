import {type IdleComment, idleComments, idleIf, type Step, transformStep} from '@tidymark/document'
import type {Severity} from '@tidymark/report'

const reasons: Record<IdleComment['fault'], (name: string) => string> = {
  misspelled: (name) =>
    `Unexpected comment that looks like a directive but is none, so it does nothing. Did you mean \`${name}\`?`,
  'in a line': (name) =>
    `Unexpected \`${name}\` in a line of other text, where it does nothing. Put the comment on a line of its own.`,
  'in front matter': (name) =>
    `Unexpected \`${name}\` in front matter, where it does nothing. If the first line is meant as a rule, write it as \`***\`.`,
  'in HTML': (name) =>
    `Unexpected \`${name}\` inside an HTML block, where it does nothing. Put a blank line above and under the comment.`
}

/** Report the comments that nearly spell a directive, or stand where a directive cannot work. */
export function unknownDirectives(severity: Severity): Step {
  const step = transformStep(
    ({blocks, source}) => ({
      edits: [],
      notices: idleComments(blocks, source).map(({node, name, fault}) => ({
        ruleId: 'unknown-directive',
        // Other tools' comments change nothing in a build.
        severity: /^(prettier|lint)/.test(name) ? 'info' : severity,
        place: node.position,
        reason: reasons[fault](name)
      }))
    }),
    () => {}
  )
  return idleIf(() => true, step)
}
