import {isNumber} from '../model/index.ts'

/** The values of a record up to its last one that is not empty. */
export function usedLength(record: readonly string[]): number {
  return record.findLastIndex(Boolean) + 1
}

const hasNumber = (record: readonly string[]): boolean => record.some(isNumber)

/** The index of the header, under any title and comment rows. */
export function findHeader(records: readonly string[][]): number {
  const sample = records.slice(0, 60)
  const filled = [...sample.keys()].filter((index) => usedLength(sample[index] as string[]) > 0)
  const [first = 0] = filled
  // A header needs a row under it, so the last two are never titles.
  for (const [position, index] of filled.slice(0, -1).entries()) {
    const record = sample[index] as string[]
    const below = filled.slice(position + 1).map((other) => sample[other] as string[])
    const isSetApart = filled[position + 1] !== index + 1
    if (!isTitle(record, below, isSetApart))
      return index === first || usedLength(record) > 1 ? index : first
  }
  return filled.slice(0, -1).every((index) => isComment(sample[index]))
    ? (filled.at(-1) ?? 0)
    : first
}

function isComment(record: readonly string[] | undefined): boolean {
  return /^(#|\/\/)/.test(record?.[0] ?? '')
}

function isTitle(record: readonly string[], below: string[][], isSetApart: boolean): boolean {
  const length = usedLength(record)
  const width = usualLength(below)
  // `#,name` and `# of items,name` are headers.
  if (isComment(record)) return length !== width || (width === 1 && record[0] !== '#')
  if (length >= width) return false
  const header = below.find((other) => usedLength(other) >= width)
  if (!header || header === below.at(-1)) return false
  // Under `Exported,2026-01-05` and an empty row, the real table starts.
  if (length > 1) return isSetApart && !hasNumber(header)
  if (record.length === 1) return isSetApart || !header.every(isNumber)
  // A spreadsheet pads its title to `Prices,,`, but that is also a header with unnamed columns.
  return isSetApart || (!hasNumber(header) && (width > 2 || below.some(hasNumber)))
}

/** The most common length of the records; the greater one in a tie. */
function usualLength(records: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>()
  for (const record of records) {
    const length = usedLength(record)
    counts.set(length, (counts.get(length) ?? 0) + 1)
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0
}
