// A reporter for remark-cli's `--report`.
export default (files) =>
  JSON.stringify(
    files.map(({path, messages}) => ({
      path,
      messages: messages.map(({line, column, ruleId, fatal, reason, cause}) => ({
        line,
        column,
        ruleId,
        severity: fatal ? 'error' : fatal === false ? 'warning' : 'info',
        reason: cause ? `${reason}: ${cause.message}` : reason
      }))
    }))
  )
