export {contentOf, matchTables} from './match-tables.ts'
export {type MergedTable, mergeTable} from './merge-table.ts'
export {reasons} from './reasons.ts'
export * from './versions.ts'
