// Sort the sections of one long document.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {markdownToMdast} from 'satteri'
import {unified} from 'unified'
import keepSource from '../dist/keep-source.js'
import reorderSections from '../dist/reorder-sections.js'
import {cli, compare, timeProcess} from './measure.js'

function satteri() {
  this.parser = (text) => markdownToMdast(text)
}

export default function (scratch) {
  const processor = unified().use([satteri, reorderSections, keepSource])
  const contender = (count, isCommand) => {
    const sections = Array.from(
      {length: count},
      (_, i) => `## Part ${(i * 7919) % count}\n\nSome *text*.\n`
    )
    const text = `<!-- reorder-sections sort=natural -->\n\n${sections.join('\n')}`
    const path = join(scratch, `sections-${count}.md`)
    writeFileSync(path, text)
    const inProcess = () => {
      const start = performance.now()
      const output = String(processor.processSync(text))
      return {ms: performance.now() - start, output}
    }
    return {
      name: `${count.toLocaleString('en')} sections${isCommand ? ', the whole command' : ''}`,
      run: isCommand ? () => timeProcess(process.execPath, [cli, path], scratch) : inProcess,
      didWork: ({output}) => output.endsWith(`## Part ${count - 1}\n\nSome *text*.\n`)
    }
  }
  compare('Parsing, sorting and printing sections', [
    contender(10_000),
    contender(100_000),
    contender(10_000, true)
  ])
}
