import type {Message} from '@tidymark/engine'

/** What a move has left behind. After the move no diagnostic can show that, so the user is told at once. */
export function leftBehind(
  messages: readonly Pick<Message, 'ruleId' | 'reason' | 'fixable'>[]
): string {
  return messages
    .filter(
      ({ruleId, fixable}) => !fixable && (ruleId === 'kept-footer' || ruleId === 'stale-contents')
    )
    .map(({reason, ruleId}) => `${reason} (${ruleId})`)
    .join(' ')
}
