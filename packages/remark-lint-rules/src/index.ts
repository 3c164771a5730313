import noSkippedHeading from './rules/no-skipped-heading.ts'
import tableColumnCount from './rules/table-column-count.ts'

export type {RuleConfig} from './define-rule.ts'

export const rules = {
  'no-skipped-heading': noSkippedHeading,
  'table-column-count': tableColumnCount
}
