import {type Input, option} from '@tidymark/options'

export const readDeclarations = {
  format: option.string('The format, where the language or extension does not tell', undefined),
  encoding: option.string("A file's encoding, such as shift_jis", undefined),
  delimiter: option.string('A character, or comma, semicolon, tab or pipe', undefined),
  skip: option.integer('The number of lines above the header', undefined, 0),
  header: option.boolean('Whether the first row names the columns', true),
  path: option.string('Where the rows are in JSON or YAML, such as data.items', undefined)
}

export type ReadOptions = Input<typeof readDeclarations>
