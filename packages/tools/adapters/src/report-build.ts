import type {BuiltPage} from './build-page.ts'

interface Texts {
  path: string
  /** What the file holds. */
  typed: string
  /** What the host made of that: without front matter, and perhaps with includes and templates filled in. */
  given: string
}

/** Print the warnings of a page and return its output, or throw its first error. */
export function reportBuild({output, messages}: BuiltPage, texts: Texts): string {
  for (const {severity, line, column, reason, ruleId} of messages) {
    if (severity === 'info') continue
    const inFile = lineInFile(line, texts)
    const place = inFile
      ? `${texts.path}:${inFile}:${column}`
      : `${texts.path} (line ${line}, once its includes and templates are filled in)`
    const text = `${place}: ${reason} (tidymark ${ruleId})`.replace(/\p{Cc}/gu, ' ')
    if (severity === 'error') throw new Error(text)
    console.warn(text)
  }
  return output ?? texts.given
}

/** Of the file's lines that have the same text, the one whose neighbours agree the furthest. */
function lineInFile(line: number, {typed, given}: Texts): number | undefined {
  const [file = [], page = []] = [typed, given].map((text) => text.split(/\r\n?|\n/))
  const agreement = (at: number): number => {
    let [above, below] = [0, 0]
    while (above < line && file[at - above] === page[line - 1 - above]) above++
    while (line + below < page.length && file[at + 1 + below] === page[line + below]) below++
    return above + below
  }
  const [best, second] = [...file.keys()]
    .filter((at) => file[at] === page[line - 1])
    .slice(0, 1000)
    .map((at) => ({at, score: agreement(at)}))
    .sort((a, b) => b.score - a.score)
  return best && best.score !== second?.score ? best.at + 1 : undefined
}
