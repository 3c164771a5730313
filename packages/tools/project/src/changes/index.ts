export {Changes, type FileChange, type FileMessage} from './changes.ts'
export {concernsPages} from './concerns-pages.ts'
export {
  editPageInProject,
  editSectionInProject,
  moveSectionToFile,
  type PageEdit
} from './edit-sections.ts'
export {formatFiles} from './format-files.ts'
export {moveFiles} from './move-files.ts'
export {type MovedAddress, movedAddresses} from './moved-addresses.ts'
