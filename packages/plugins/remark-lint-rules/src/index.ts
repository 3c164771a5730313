import bulletStyle from './rules/bullet-style.ts'
import listOrder from './rules/list-order.ts'
import noBrokenAnchor from './rules/no-broken-anchor.ts'
import noBrokenTable from './rules/no-broken-table.ts'
import noMissingFile from './rules/no-missing-file.ts'
import noSkippedHeading from './rules/no-skipped-heading.ts'
import sectionOrder from './rules/section-order.ts'
import staleContents from './rules/stale-contents.ts'
import staleTable from './rules/stale-table.ts'
import tableColumnCount from './rules/table-column-count.ts'
import tableContent from './rules/table-content.ts'
import tableFormat from './rules/table-format.ts'
import tableSize from './rules/table-size.ts'
import tableSwallowedText from './rules/table-swallowed-text.ts'

export {severities} from './define-rule.ts'
export {isOff, splitConfig} from './rule-config.ts'

export const rules = {
  'bullet-style': bulletStyle,
  'list-order': listOrder,
  // It comes first, so that a link to a missing page gets one message.
  'no-missing-file': noMissingFile,
  'no-broken-anchor': noBrokenAnchor,
  'no-broken-table': noBrokenTable,
  'no-skipped-heading': noSkippedHeading,
  'section-order': sectionOrder,
  'stale-contents': staleContents,
  'stale-table': staleTable,
  'table-column-count': tableColumnCount,
  'table-content': tableContent,
  'table-format': tableFormat,
  'table-size': tableSize,
  'table-swallowed-text': tableSwallowedText
}

export {formattingFixes} from './formatting-fixes.ts'
export {idsAt} from './links/ids-at.ts'
