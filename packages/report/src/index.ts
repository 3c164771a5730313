export {type Summary, summaryOf} from './summary.ts'
export {plural, quote, report, type Severity} from './message.ts'
