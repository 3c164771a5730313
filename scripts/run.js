// Installs and builds whatever is stale, then runs the task that an npm script names.
// It runs before anything is installed, so it uses only Node.
// It is also `prepack`, and `preprepare`, which npm runs in the clone of a git URL. As `prepare` it
// would do both jobs, but npm would then warn of an install script to all who install the tarball.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const [task, ...args] = process.argv.slice(2)
const packages = foldersIn('packages').flatMap(foldersIn)
const manifests = [
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  ...packages.map((folder) => join(folder, 'package.json'))
]
const tools = {
  bench: ['bench/index.js'],
  coverage: ['node_modules/vitest/vitest.mjs', 'run', '--coverage'],
  extension: ['scripts/extension.js'],
  fuzz: ['scripts/fuzz.js'],
  knip: ['node_modules/knip/bin/knip.js'],
  lint: ['node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings'],
  test: ['node_modules/vitest/vitest.mjs', 'run'],
  'test:slow': ['node_modules/vitest/vitest.mjs', 'run', '--mode=slow'],
  typecheck: [
    'node_modules/typescript/bin/tsc',
    '--build',
    '--force',
    '.',
    'packages/tools/playground',
    'editors/vscode'
  ]
}

refresh('node_modules/.installed', manifests, install)
if (!['knip', 'lint', 'typecheck'].includes(task)) {
  refresh(
    'dist/.built',
    [...manifests, 'tsconfig.json', 'tsdown.config.ts', ...filesIn('scripts'), ...sources()],
    build
  )
}

if (task === 'bench') {
  const flags = ['install', '--prefix', 'bench', '--no-package-lock']
  refresh('bench/node_modules/.installed', ['bench/package.json'], () =>
    setUp('Installing the peers', 'npm', flags)
  )
}

if (task === 'start') {
  // npm moves to the package's folder, but paths are meant from where the user stands.
  process.chdir(process.env.INIT_CWD ?? process.cwd())
  process.argv.splice(2, 1)
  await import(pathToFileURL(join(root, 'dist/cli.js')).href)
} else if (task) {
  const [tool, ...flags] = tools[task]
  const command = [join(root, tool), ...flags, ...args]
  process.exitCode = spawnSync(process.execPath, command, {cwd: root, stdio: 'inherit'}).status ?? 1
}

/** Run `step` unless `stamp` says that it already ran on these inputs. */
function refresh(stamp, inputs, step) {
  const hash = createHash('sha256')
  for (const path of inputs.filter((input) => existsSync(join(root, input)))) {
    hash.update(path).update(readFileSync(join(root, path)))
  }
  const digest = hash.digest('hex')
  const path = join(root, stamp)
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return
  step()
  writeFileSync(path, digest)
}

function foldersIn(folder) {
  return readdirSync(join(root, folder), {withFileTypes: true})
    .filter((entry) => entry.isDirectory())
    .map(({name}) => join(folder, name))
}

function filesIn(folder) {
  return readdirSync(join(root, folder), {recursive: true}).map((name) => join(folder, name))
}

function sources() {
  return packages
    .map((folder) => join(folder, 'src'))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap(filesIn)
    .filter((path) => /\.\w+$/.test(path))
    .sort()
}

function install() {
  // The scripts are skipped because they run this very file.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false']
  const unattended = '--config.confirmModulesPurge=false'
  setUp('Installing dependencies', 'npx', [
    '--yes',
    'pnpm@10.34.9',
    'install',
    ...flags,
    unattended
  ])
}

function build() {
  setUp('Building', process.execPath, ['node_modules/tsdown/dist/run.mjs', '--log-level=error'])
  setUp('Building the playground', process.execPath, ['scripts/playground.js'])
}

/** Standard input and output belong to the task, so set-up talks on standard error. */
function setUp(label, command, commandArgs) {
  console.error(`${label}…`)
  const {status, error, output} = spawnSync(command, commandArgs, {
    cwd: root,
    // `npm install --global` and `npm pack --dry-run` hand their flags down to this script.
    env: {
      ...process.env,
      npm_config_global: 'false',
      npm_config_dry_run: 'false',
      npm_config_loglevel: 'warn'
    },
    shell: command !== process.execPath && process.platform === 'win32',
    stdio: ['ignore', 'pipe', 'pipe']
  })
  if (status === 0) return
  console.error(`${label} failed: ${error?.message ?? output.join('\n')}`)
  process.exit(2)
}
