export {shapeDeclarations} from './options.ts'
export {type ColumnHooks, type Shaped, shapeData, transposeCells} from './shape-data.ts'
