// What the plugin would do, for the lint rule.
export {chooseMarkers} from './choose-markers.ts'
export {findLists} from './find-lists.ts'
export {declarations} from './options.ts'
