export {findConflictMarkers, mayHoldConflict} from './conflict-markers.ts'
export {DataError, tooDeep} from './data-error.ts'
export {
  type Edit,
  Failure,
  type Fix,
  keyOfMessage,
  type LinkTarget,
  messagesByKey,
  type Notice,
  plural,
  putOnFile,
  quote,
  report,
  type Severity,
  severityOf,
  withCommas
} from './message.ts'
export {type Summary, summaryOf} from './summary.ts'
