export {
  Failure,
  type Notice,
  plural,
  putOnFile,
  quote,
  report,
  type Severity,
  withCommas
} from './message.ts'
export {type Summary, summaryOf} from './summary.ts'
