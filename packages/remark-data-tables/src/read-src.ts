import type {Document} from '@tidymark/steps'
import {type Data, DataError, naturalOrder, textOfCell} from '@tidymark/table/model'
import {
  formatOf,
  fromRecords,
  isMarkdownName,
  readData,
  readDeclarations,
  readFrontMatter
} from '@tidymark/table/read'
import type {VFile} from 'vfile'
import {type DataFiles, dataFilesOf} from './data-files.ts'
import type {DataFile} from './files.ts'
import {filesByCallback} from './files-by-callback.ts'
import type {Settings} from './options.ts'

const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1] ?? ''

const keys = [...Object.keys(readDeclarations), 'readers', 'readFile', 'root'] as (keyof Settings)[]

/** The data of a file, or an index of Markdown files. Errors name the file and its line. */
export function readSrc(src: string, {file, source}: Document, settings: Settings): Data {
  const access = dataFilesOf(source)
  const id = JSON.stringify([src, ...keys.map((key) => settings[key])])
  const known = access.read.get(id)
  // Functions have no JSON, so they are compared here.
  if (known && keys.every((key) => known.settings[key] === settings[key])) return known.data
  const data = readFiles(src, file, access, settings)
  access.read.set(id, {settings, data})
  return data
}

function readFiles(typed: string, file: VFile, access: DataFiles, settings: Settings): Data {
  const {readers, readFile, root} = settings
  const src = typed.replaceAll('\\', '/')
  const format = formatOf(extensionOf(src), readers)
  if (/[*?[{]/.test(src)) access.hasGlob = true
  const files = attempt(src, () => {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(src))
      throw new Error('`src` takes a path in the project, never a URL or a drive')
    if (format && /[*?]/.test(src)) throw new Error('a glob can only name Markdown files')
    if (!format && !isMarkdownName(src) && !/[*}]$/.test(src)) {
      throw new Error('expected a file that ends in .csv, .tsv, .json, .jsonl, .yaml or .md')
    }
    const allows = format
      ? (name: string) => Boolean(formatOf(extensionOf(name), readers))
      : isMarkdownName
    const find = readFile ? filesByCallback(readFile) : access.find
    return find({src, document: file.path, cwd: file.cwd, root, allows})
  })

  const load = <Result>(
    {name, path, read}: DataFile,
    parse: (content: string | Uint8Array) => Result
  ): Result => {
    // A file that is missing is listed too: a watcher has to see it arrive.
    access.paths.add(path)
    const content = attempt(name, read)
    try {
      return parse(content)
    } catch (error) {
      if (!(error instanceof DataError)) throw error
      throw new DataError(`In ${name}${error.line ? `, line ${error.line}` : ''}: ${error.message}`)
    }
  }

  const [first, second] = files
  if (format && first && !second)
    return load(first, (content) => readData(content, format, settings, readers))
  if (format) throw new DataError(`Cannot read ${src}: expected exactly one data file.`)
  const order = naturalOrder()
  const sorted = files.toSorted((a, b) => order(a.name, b.name))
  // The column for the path is added last, whatever keys the files have.
  const data = fromRecords(sorted.map((each) => load(each, readFrontMatter)))
  if (sorted.length === 0) return data
  return {
    ...data,
    header: [
      ...data.header
        .map(textOfCell)
        .map((key) => (key.toLowerCase() === 'file' ? `${key} (front matter)` : key)),
      'file'
    ],
    rows: data.rows.map((row, index) => [...row, sorted[index]?.name ?? '']),
    hasDecimalPoint: true
  }
}

function attempt<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new DataError(`Cannot read ${name}: ${error instanceof Error ? error.message : error}.`)
  }
}
