// npm run extension: packs editors/vscode into tidymark.vsix.
import {execSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {buildSync} from 'esbuild'
import {licensesOf} from './licenses.js'

const cwd = 'editors/vscode'
const {metafile} = buildSync({
  entryPoints: [`${cwd}/src/extension.ts`],
  outfile: `${cwd}/dist/extension.cjs`,
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
  metafile: true
})
writeFileSync(
  `${cwd}/dist/LICENSES.txt`,
  licensesOf(Object.keys(metafile.inputs).map((path) => resolve(path)))
)
const flags =
  '--no-dependencies --allow-missing-repository --skip-license --out ../../tidymark.vsix'
execSync(`npx --yes @vscode/vsce@3.9.2 package ${flags}`, {cwd, stdio: 'inherit'})
