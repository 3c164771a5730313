// One small file, from start to exit.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, prettier, timeProcess} from './measure.js'

export default function (scratch) {
  writeFileSync(join(scratch, 'small.md'), '# Title\n\n* one\n\n|a|b|\n|-|-|\n|1|2|\n')
  const tool = (name, ...args) => ({
    name,
    run: () => timeProcess(process.execPath, args, scratch),
    didWork: ({output}) => output.includes('| 1   | 2   |')
  })
  compare(
    'One small file',
    [
      tool('tidymark', cli, 'small.md'),
      tool('Prettier', prettier, 'small.md'),
      tool('Node alone', '-p', '"| 1   | 2   |"')
    ],
    21
  )
}
