// npm run bench [-- NAME…]
import {mkdtempSync, rmSync} from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {join} from 'node:path'

const all = [
  'check',
  'links',
  'start',
  'rows',
  'preset',
  'write',
  'api',
  'adapters',
  'data',
  'compute',
  'workbook',
  'tables',
  'sections',
  'editor',
  'merge',
  'limits',
  'playground'
]
const names = process.argv.length > 2 ? process.argv.slice(2) : all
const unknown = names.find((name) => !all.includes(name))
if (unknown) {
  console.error(`Unknown benchmark \`${unknown}\`, expected ${all.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
const scratch = mkdtempSync(join(tmpdir(), 'tidymark-bench-'))
try {
  for (const name of names) {
    await (await import(`./${name}.js`)).default(scratch, process.env.TIDYMARK_CORPUS)
  }
} finally {
  rmSync(scratch, {recursive: true, force: true})
}
