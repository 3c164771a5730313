export {findConflictMarkers, mayHoldConflict} from './conflict-markers.ts'
export {
  Failure,
  type Notice,
  plural,
  putOnFile,
  quote,
  report,
  type Severity,
  type UnsafeFix,
  withCommas
} from './message.ts'
export {type Summary, summaryOf} from './summary.ts'
