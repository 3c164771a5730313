// Many edits beside one format, and a project's check beside the command's.
import {cli, compare, installed, timeProcess} from './measure.js'

const api = installed('dist/api.js')
const node = (code, cwd) => timeProcess(process.execPath, ['--input-type=module', '-e', code], cwd)

export default function (scratch, corpus) {
  // Each prints the time of its sixth round, so that both are warm.
  const onTable = (name, work, mark) => ({
    name,
    run() {
      const {output} = node(
        `import {format, openDocument} from ${JSON.stringify(api)}
        const text = '|Id|Part|Qty|\\n|-|-|-|\\n' + Array.from({length: 1000}, (_, i) => \`|\${i}|part \${i}|1|\\n\`).join('')
        let start, output
        for (let round = 0; round < 6; round++) { start = performance.now(); ${work} }
        console.log(performance.now() - start, output)`,
        scratch
      )
      return {ms: Number.parseFloat(output), output}
    },
    didWork: ({output}) => output.includes(mark)
  })
  compare('A table of 1,000 rows', [
    onTable('format', 'output = (await format(text)).output', '| 999 | part 999 | 1   |'),
    onTable(
      'openDocument, setCell in each row by its Id, and String',
      `const doc = await openDocument(text)
      for (let i = 0; i < 1000; i++) doc.table(1).setCell({Id: i}, 'Qty', i + '|')
      output = String(doc)`,
      '| 999 | part 999 | 999\\| |'
    )
  ])

  if (!corpus)
    return console.log('\napi: the check is skipped, because TIDYMARK_CORPUS is not set.')
  const check = `import {openProject} from ${JSON.stringify(api)}
    const reports = await (await openProject('.')).check()
    console.log(reports.filter(({changed}) => changed).length.toLocaleString('en'), 'of them would change')`
  const didWork = ({output}) => /^[1-9][\d,]* of .* would change/m.test(output)
  compare('Checking the corpus, as whole processes', [
    {
      name: 'tidymark --check --jobs 1',
      run: () => timeProcess(process.execPath, [cli, '--check', '--jobs', '1', '.'], corpus),
      didWork
    },
    {name: 'project.check', run: () => node(check, corpus), didWork}
  ])
}
