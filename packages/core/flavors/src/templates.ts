// The template tags that an engine runs even in code, where no backslash stops them.

export interface Templates {
  /** Text that opens a tag. */
  opener: RegExp
  /** The same for a code fence, if fewer tags run there. */
  openerInFence?: RegExp
  /** Spells code so that its tags are shown. Returns undefined if the engine has no way to. */
  quote?(code: string): string | undefined
  /** The same for a code fence, if that has another way. */
  quoteFence?(code: string): string | undefined
  /** The HTML around a code span that keeps its tags from running, unless they also run in a fence. */
  shield?: readonly [open: string, close: string]
  /** Whether pages may hold HTML without a setting. */
  allowsHtml: boolean
}
