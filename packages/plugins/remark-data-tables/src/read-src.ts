import {type DataFile, type FileAccess, filesByCallback} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {extensionOf, isMarkdownName} from '@tidymark/files/names'
import {DataError} from '@tidymark/report'
import {inFile, readFiles, wantsHeading} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {formatNames, formatOf, holdsValues, readData, readDeclarations} from '@tidymark/table/read'
import type {Taker} from './open-page.ts'
import {type Settings, wantsTable} from './options.ts'
import {type ReadTable, tableReader} from './read-document.ts'

const keys = [...Object.keys(readDeclarations), 'readers', 'readFile', 'root'] as (keyof Settings)[]

/** The data of a file, or a row for each file of a glob. Errors name the file and its line. */
export function readFromSrc(src: string, taker: Taker, settings: Settings): Data {
  const access = accessOf(taker.document.source.run)
  const id = JSON.stringify([src, wantsHeading(settings), ...keys.map((key) => settings[key])])
  const known = access.parsed.get(id) as {settings: Settings; data: Data} | undefined
  // Functions have no JSON, so they are compared here.
  if (known && keys.every((key) => known.settings[key] === settings[key])) return known.data
  const data = load(src.replaceAll('\\', '/'), taker, access, settings)
  access.parsed.set(id, {settings, data})
  return data
}

function load(src: string, taker: Taker, access: FileAccess, settings: Settings): Data {
  const {file} = taker.document
  const {readers, readFile, root} = settings
  const format = formatOfFile(src, readers)
  if (/[*?[{]/.test(src)) access.isOpenEnded = true
  const found = attempt(src, () => {
    const find = readFile ? filesByCallback(readFile) : access.find
    return find({src, document: file.path, cwd: file.cwd, root, allows: filterFor(src, settings)})
  })
  const files = found.map(({name, path, read}) => ({
    name,
    path,
    read() {
      // A file that is missing is listed too: a watcher has to see it arrive.
      access.paths.add(path)
      return attempt(name, read)
    }
  }))

  const [first, second] = files
  if (!format && wantsTable(settings)) {
    if (!first || second || /[*?]/.test(src))
      throw new DataError(`Cannot take a table from ${src}: expected one document, not a glob.`)
    const readTable = readerFor(first, taker, access, settings)
    return inFile(first.name, () => readTable(settings))
  }
  if (format && first && !second && !/[*?]/.test(src)) {
    const content = first.read()
    return inFile(first.name, () => readData(content, format, settings, readers))
  }
  if (format && !first && !/[*?]/.test(src))
    throw new DataError(`Cannot read ${src}: there is no such file.`)
  return readFiles(files, settings)
}

/** A document reads a page once, however many tables it takes from it. */
function readerFor(
  file: DataFile,
  taker: Taker,
  access: FileAccess,
  settings: Settings
): ReadTable {
  const {encoding, readFile, root} = settings
  const id = JSON.stringify(['page', file.name, encoding, root])
  const key = [readFile, taker.defaults]
  const known = access.parsed.get(id) as {key: unknown[]; reader: ReadTable} | undefined
  if (known?.key.every((part, index) => part === key[index])) return known.reader
  const content = file.read()
  const reader = inFile(file.name, () => tableReader(file, content, taker, encoding))
  access.parsed.set(id, {key, reader})
  return reader
}

/** A spreadsheet saves its text with tabs, as `.txt`. */
function formatOfFile(name: string, readers: Settings['readers']): string | undefined {
  return formatOf(extensionOf(name), readers) ?? (/\.txt$/i.test(name) ? 'tsv' : undefined)
}

/** Which files a `src` may read: only data and documents, and of a glob only the kind that it names. */
function filterFor(src: string, {readers}: Settings): (name: string) => boolean {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(src))
    throw new Error('`src` takes a path in the project, never a URL or a drive')
  const format = formatOfFile(src, readers)
  if (format && /[*?]/.test(src) && !holdsValues(format, readers))
    throw new Error('a glob can only name Markdown, JSON, YAML or TOML files')
  if (format) return (name) => Boolean(formatOfFile(name, readers))
  if (src.endsWith('}'))
    return (name) => isMarkdownName(name) || holdsValues(formatOfFile(name, readers) ?? '', readers)
  if (isMarkdownName(src) || src.endsWith('*')) return isMarkdownName
  throw new Error(
    `expected a file that ends in .${formatNames.join(', .')}, .txt or .md. For another format, add one of \`readers\``
  )
}

function attempt<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new DataError(`Cannot read ${name}: ${error instanceof Error ? error.message : error}.`)
  }
}
