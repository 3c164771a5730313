import type {Entries, Value} from '@tidymark/formats'
import {naturalOrder} from '@tidymark/values'
import type {Data} from '../model/index.ts'
import {fromRecords, toRecord} from './tabulate.ts'

export interface IndexedFile {
  name: string
  /** What it holds: a document's front matter, or data. */
  value: Value
  isDocument: boolean
  /** A document's first heading. */
  heading?: (() => string) | undefined
}

/** A row for each file, or for each item of a file's list, in natural order, with a last column `file`. */
export function indexFiles(files: readonly IndexedFile[], wantsHeading: boolean): Data {
  const order = naturalOrder()
  const rows = files
    .toSorted((a, b) => order(a.name, b.name))
    .flatMap((file) => [file.value].flat().map((item) => ({file, record: toRecord(item)})))
  const isHeading = ([key]: Entries['pairs'][number]): boolean => key.toLowerCase() === 'heading'
  const addsHeading = wantsHeading && !rows.some(({record}) => record.pairs.some(isHeading))
  const data = fromRecords(
    rows.map(({file, record}) => {
      const pairs = record.pairs.map(([key, value]): [string, Value] => [
        key.toLowerCase() === 'file'
          ? `${key} (${file.isDocument ? 'front matter' : 'data'})`
          : key,
        value
      ])
      if (addsHeading && file.heading) pairs.push(['heading', file.heading()])
      return {pairs}
    })
  )
  // The column for the path is added last, whatever keys the files have.
  return {
    ...data,
    header: rows.length > 0 ? [...data.header, 'file'] : [],
    rows: data.rows.map((row, index) => [
      ...row,
      {text: rows[index]?.file.name ?? '', isPath: true}
    ]),
    format: 'files',
    hasDecimalPoint: true
  }
}
