/** A wrong key or value. Its message names the option and says what would be right. */
export class OptionError extends Error {
  override name = 'OptionError'
}
