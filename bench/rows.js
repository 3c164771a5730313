// Check one long table, beside a process that only has satteri parse it.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {cli, compare, timeProcess} from './measure.js'

const parse = `import {readFileSync} from 'node:fs'
  import {markdownToMdast} from '${import.meta.resolve('satteri')}'
  const text = readFileSync('100000.md', 'utf8')
  const start = performance.now()
  const {length} = markdownToMdast(text).children[0].children
  console.log(length, performance.now() - start)`

export default function (scratch) {
  const row = (_, index) =>
    `|${index}|part ${index % 977}|\`code\`|**${index % 13}**|some words|${index * 7}|\n`
  const check = (count) => {
    const name = `${count}.md`
    writeFileSync(
      join(scratch, name),
      `|a|b|c|d|e|f|\n${'|-'.repeat(6)}|\n${Array.from({length: count}, row).join('')}`
    )
    return {
      name: `tidymark --check, ${count.toLocaleString('en')} rows`,
      run: () => timeProcess(process.execPath, [cli, '--check', name], scratch),
      didWork: ({output}) =>
        output.includes(`would change (${(count + 2).toLocaleString('en')} lines)`)
    }
  }
  const bare = () => {
    const result = timeProcess(process.execPath, ['--input-type=module', '-e', parse], scratch)
    return {...result, ms: Number(result.output.split(' ')[1])}
  }
  compare('One table', [
    {
      name: "satteri's parse alone, 100,000 rows",
      run: bare,
      didWork: ({output}) => output.startsWith('100001 ')
    },
    check(100_000),
    check(10_000)
  ])
}
