// The template tags that an engine runs even in code, where no backslash stops them.

export interface Templates {
  /** Text that opens a tag. */
  opener: RegExp
  /** The same for a code fence, if fewer tags run there. */
  openerInFence?: RegExp
  /** Spells code so that its tags are shown. Returns undefined if the engine has no way to. */
  quote?(code: string): string | undefined
  /** The HTML around a code span that keeps its tags from running, unless they also run in a fence. */
  shield?: readonly [open: string, close: string]
  /** Whether pages may hold HTML without a setting. */
  allowsHtml: boolean
}

export const vitepressTemplates: Templates = {
  opener: /\{\{|<!--\s*@include:/,
  openerInFence: /<!--\s*@include:/,
  shield: ['<span v-pre>', '</span>'],
  allowsHtml: true
}

const shortcode = /\{\{(<)((?:(?!\{\{|\*\/).)*?)>\}\}|\{\{(%)((?:(?!\{\{|\*\/).)*?)%\}\}/g

export const hugoTemplates: Templates = {
  opener: /\{\{[<%]/,
  // `{{</* a */>}}` shows `{{< a >}}`.
  quote: (code) =>
    hugoTemplates.opener.test(code.replace(shortcode, ' '))
      ? undefined
      : code.replace(
          shortcode,
          (tag) => `${tag.slice(0, 3)}/*${tag.slice(3, -3)}*/${tag.slice(-3)}`
        ),
  allowsHtml: false
}

export const mdbookTemplates: Templates = {opener: /\{\{\s*#/, allowsHtml: true}
