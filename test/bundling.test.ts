import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {buildSync} from 'esbuild'
import {expect, test} from 'vitest'
import {project} from './support/command.ts'
import {root} from './support/folders.ts'
import {workbook} from './support/workbook.js'

test.each([
  ['node', 'cjs'],
  ['node', 'esm'],
  ['browser', 'esm']
])('tidymark/table works in a bundle of esbuild for %s, as %s', (platform, format) => {
  const {path} = project({
    'script.js': `import {readTable} from ${JSON.stringify(join(root, 'dist/table.js'))}
      const sources = {json: '[{"a": 1}]', yaml: '- a: 1', csv: 'a\\n1', markdown: '|a|\\n|-|\\n|1|',
        toml: '[[b]]\\na = 1', html: '<table><tr><th>a<tr><td>1',
        xlsx: new Uint8Array([${workbook({a: '<row><c t="str"><v>a</v></c></row><row><c><v>1</v></c></row>'})}])}
      for (const [format, text] of Object.entries(sources))
        console.log(readTable(text, {format, path: format === 'toml' ? 'b' : undefined}).render('csv').trim())`
  })
  const outfile = path(format === 'cjs' ? 'out.cjs' : 'out.mjs')
  // Node runs each bundle, and like a web worker it has no `document`.
  const conditions = platform === 'browser' ? ['worker'] : undefined
  const {warnings} = buildSync({
    entryPoints: [path('script.js')],
    bundle: true,
    platform,
    conditions,
    format,
    outfile
  })
  expect(warnings.map(({text}) => text)).toEqual([])
  const output = execFileSync(process.execPath, [outfile], {encoding: 'utf8'})
  expect(output.replaceAll('\r', '')).toBe('a\n1\n'.repeat(7))
})
