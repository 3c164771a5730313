import type {Message} from '@tidymark/engine'

/** A message's text in a report for people. */
export function reasonWithHint({reason, fixable, unsafeFix}: Message): string {
  return fixable && !unsafeFix ? `${reason} \`tidymark --write\` fixes it.` : reason
}
