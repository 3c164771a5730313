export {Changes, type FileChange, type FileMessage} from './changes.ts'
export {editSectionInProject, moveSectionToFile} from './edit-sections.ts'
export {formatFiles} from './format-files.ts'
export {moveFiles} from './move-files.ts'
