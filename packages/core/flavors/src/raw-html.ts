export interface RawHtml {
  tags: RegExp
  /** Four spaces in, a tag opens no block. One to three spaces in, `markdown` has no effect. */
  isAtMargin: boolean
}
