import {createNote, type Note} from './note.ts'

/** On a numbered list whose items have moved: print their numbers in order, and not as each was typed. */
export const counting: Note<boolean> = createNote('counting')
