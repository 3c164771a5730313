import {decodeText} from '@tidymark/files/decode-text'
import {extensionOf, isMarkdownName} from '@tidymark/files/names'
import {readFrontMatter} from '@tidymark/formats'
import {DataError} from '@tidymark/report'
import type {Data} from '../model/index.ts'
import {deeperRowsInFiles, type Whole} from '../read/deeper-rows.ts'
import {type IndexedFile, indexFiles} from '../read/index-files.ts'
import {withHiddenParents} from '../read/match-path.ts'
import type {ReadOptions} from '../read/options.ts'
import {checkFormat, holdsValues, type Readers, readValue} from '../read/read-data.ts'
import {isMatch, select} from '../read/tabulate.ts'
import {firstHeading} from './first-heading.ts'

export interface NamedFile {
  name: string
  read(): string | Uint8Array
}

interface Options extends ReadOptions {
  columns?: readonly string[] | undefined
  readers?: Readers | undefined
}

/** The data of what a glob found: Markdown documents, or files that hold values. */
export function readFiles(files: readonly NamedFile[], options: Options): Data {
  const notes = new Set<string>()
  const wholes: Whole[] = []
  const read = files.map(({name, read}): IndexedFile => {
    const content = read()
    return inFile(name, () => {
      if (isMarkdownName(name)) {
        const text =
          typeof content === 'string' ? content : decodeText(content, options.encoding).text
        const {matter, content: rest} = readFrontMatter(text)
        return {name, value: matter, isDocument: true, heading: () => firstHeading(rest)}
      }
      const format = checkFormat(options.format ?? extensionOf(name), options.readers)
      if (!holdsValues(format, options.readers))
        throw new DataError(
          `Unexpected ${format} in a glob, expected Markdown, JSON, YAML or TOML.`
        )
      const whole = readValue(content, format, options, options.readers ?? {})
      wholes.push(whole)
      for (const note of whole.notes) notes.add(`In ${name}: ${note}`)
      return {name, value: select(whole.value ?? null, options), isDocument: false}
    })
  })
  const data = indexFiles(read, wantsHeading(options))
  const deeper = deeperRowsInFiles(wholes, options)
  return {
    ...(isMatch(options.path) ? withHiddenParents(data) : data),
    ...deeper,
    notes: [...notes, ...deeper.notes]
  }
}

export function wantsHeading({columns}: Options): boolean {
  return columns?.some((item) => /^heading\s*(:|$)/i.test(item)) ?? false
}

/** Run `action`, and have its errors about data name the file and its line. */
export function inFile<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof DataError)) throw error
    throw new DataError(`In ${name}${error.line ? `, line ${error.line}` : ''}: ${error.message}`)
  }
}
