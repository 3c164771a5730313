/** A rule takes a severity, options, or both in a list. */
export function splitConfig(config: unknown): [severity: unknown, options: unknown] {
  if (Array.isArray(config)) return [config[0], config[1]]
  return typeof config === 'object' ? [undefined, config] : [config, undefined]
}

/** Whether a rule's config turns it off. */
export function isOff(config: unknown): boolean {
  const [severity] = splitConfig(config)
  return severity === 'off' || !(severity ?? true)
}
