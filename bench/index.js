// npm run bench [-- NAME…]
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {join} from 'node:path'
import {userFolder} from './measure.js'

const all = [
  'check',
  'sizes',
  'rows',
  'remark-cli',
  'preset',
  'write',
  'api',
  'adapters',
  'data',
  'compute',
  'workbook',
  'tables',
  'sections',
  'growth',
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
// The benchmarks measure the package as users get it.
rmSync(userFolder, {recursive: true, force: true})
mkdirSync(userFolder)
const npm = (cwd, ...args) => String(execFileSync('npm', [...args, '--silent'], {cwd})).trim()
const tarball = npm('.', 'pack', '--pack-destination', userFolder)
npm(userFolder, 'install', '--prefix', '.', '--prefer-offline', '--no-audit', `./${tarball}`)
// Node reads these certificates at each start, which takes longer than the start itself.
delete process.env.NODE_EXTRA_CA_CERTS

const scratch = mkdtempSync(join(tmpdir(), 'tidymark-bench-'))
try {
  for (const name of names) {
    await (await import(`./${name}.js`)).default(scratch, process.env.TIDYMARK_CORPUS)
  }
} finally {
  rmSync(scratch, {recursive: true, force: true})
}
