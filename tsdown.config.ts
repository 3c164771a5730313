import {readdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename} from 'node:path'
import {fileURLToPath} from 'node:url'
import {defineConfig} from 'tsdown'
import {lazyBuiltins} from './scripts/lazy-builtins.js'
import {licensesOf} from './scripts/licenses.js'

const rules = 'packages/plugins/remark-lint-rules/src/rules'
const plugins = [
  'align-tables',
  'normalize-bullets',
  'data-tables',
  'reorder-sections',
  'keep-source'
]

/** `diff.ts`, and the `index.ts` that exports it, would bring a large library along. */
const isBasic = (id: string): boolean =>
  /packages.core.(options|report).src/.test(id) && !/(\.d|diff|index)\.ts$/.test(id)

const satteri = createRequire(import.meta.url).resolve('satteri')

// What is not among the package's `dependencies` is bundled, which leaves out their unused parts, such as KaTeX.
// The entries share chunks, so that all plugins in a pipeline see one record of each source.
const library = defineConfig({
  entry: Object.fromEntries([
    ...['format', 'build', 'lint'].map((name) => [name, `packages/tools/remark/src/${name}.ts`]),
    ...['config-files', 'config-files-on-demand'].map((name) => [
      `internal/${name}`,
      `packages/tools/remark/src/${name}.ts`
    ]),
    ...plugins.map((name) => [name, `packages/plugins/remark-${name}/src/index.ts`]),
    ...['on-disk', 'absent'].map((name) => [
      `internal/${name}`,
      `packages/core/files/src/${name}.ts`
    ]),
    ['api', 'packages/tools/api/src/index.ts'],
    ...['node-host', 'browser-host'].map((name) => [
      `internal/${name}`,
      `packages/tools/api/src/${name}.ts`
    ]),
    ...['satteri', 'markdown-it', 'eslint', 'watch'].map((name) => [
      name,
      `packages/tools/adapters/src/${name}.ts`
    ]),
    ['internal/worker', 'packages/tools/adapters/src/worker.ts'],
    ['outline', 'packages/core/sections/src/api.ts'],
    ['parse', 'packages/core/parser/src/plugin.ts'],
    ['table', 'packages/core/table/src/api/index.ts'],
    ...['markdown', 'markdown-on-demand'].map((name) => [
      `internal/${name}`,
      `packages/core/table/src/api/${name}.ts`
    ]),
    ...[
      'csv-parse',
      'csv-parse-browser',
      'large-readers',
      'large-readers-on-demand',
      'read-html',
      'workbook/read-workbook'
    ].map((name) => [`internal/${basename(name)}`, `packages/core/table/src/read/${name}.ts`]),
    ...['parse-toml', 'toml-on-demand'].map((name) => [
      `internal/${name}`,
      `packages/core/formats/src/${name}.ts`
    ]),
    ...['mdx', 'mdx-on-demand'].map((name) => [
      `internal/${name}`,
      `packages/core/document/src/mdx/${name}.ts`
    ]),
    ...['sites', 'sites-on-demand', 'sites-absent'].map((name) => [
      `internal/${name}`,
      `packages/core/flavors/src/site/${name}.ts`
    ]),
    ...readdirSync(rules).map((name) => [`lint/${name.slice(0, -3)}`, `${rules}/${name}`])
  ]),
  deps: {neverBundle: [/^#/, /^node:/], onlyBundle: false},
  platform: 'neutral',
  inputOptions: {resolve: {mainFields: ['module', 'main']}},
  plugins: [
    {
      // satteri's entry throws where its binary is missing. Its readers of a tree need none.
      name: 'satteri-readers',
      resolveId: {
        order: 'pre',
        handler: (id: string, importer = '') =>
          id === 'satteri' && /core.parser.src.*(?<!\.d)\.ts$/.test(importer) ? satteri : null
      }
    },
    {
      name: 'licenses',
      generateBundle() {
        const source = licensesOf(this.getModuleIds())
        this.emitFile({type: 'asset', fileName: 'chunks/LICENSES.txt', source})
      }
    }
  ],
  // Otherwise a chunk may import another for no name, and a user's esbuild warns of that.
  treeshake: {moduleSideEffects: false},
  dts: {eager: true},
  fixedExtension: false,
  outputOptions: {
    chunkFileNames: 'chunks/[name]-[hash].js',
    // Each file costs Node time to load, and these small ones serve every entry.
    codeSplitting: {groups: [{name: 'basics', test: isBasic}]},
    // The type declarations have them.
    comments: {jsdoc: false}
  },
  target: 'node20'
})

const ascii = (code: string): string =>
  code.replace(
    /[\u0080-\uFFFF]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

const lazyStringWidth = fileURLToPath(new URL('scripts/lazy-string-width.js', import.meta.url))
const lazyFormats = fileURLToPath(new URL('scripts/lazy-formats.js', import.meta.url))

// The command is one file with its dependencies: loading hundreds would triple its start.
const command = defineConfig({
  entry: {'command/command': 'packages/tools/cli/src/bin.ts'},
  format: 'cjs',
  deps: {alwaysBundle: () => true, onlyBundle: false},
  dts: false,
  inputOptions: {
    resolve: {mainFields: ['module', 'main']},
    optimization: {pifeForModuleWrappers: false}
  },
  // Modules run when they are first imported, so a run pays only for those that it uses.
  outputOptions: {codeSplitting: false, strictExecutionOrder: true, comments: false},
  treeshake: {moduleSideEffects: false},
  minify: {compress: false, mangle: true},
  plugins: [
    lazyBuiltins,
    {
      name: 'string-width-on-demand',
      resolveId: (id: string, importer?: string) =>
        id === 'string-width' && importer !== lazyStringWidth ? lazyStringWidth : null
    },
    {
      name: 'formats-on-demand',
      resolveId: (id: string) => (/^#(toml|large-readers|mdx|sites)$/.test(id) ? lazyFormats : null)
    },
    {
      name: 'finish',
      generateBundle(_, bundle) {
        for (const chunk of Object.values(bundle)) {
          if (chunk.type === 'chunk')
            chunk.code = `(function (exports, require, __filename) {${ascii(chunk.code)}\n})`
        }
        const source = licensesOf(this.getModuleIds())
        this.emitFile({type: 'asset', fileName: 'command/LICENSES.txt', source})
      }
    }
  ],
  target: 'node20'
})

const launcher = defineConfig({
  entry: {cli: 'packages/tools/cli/src/launch.ts'},
  // Node starts faster without its loader of ES modules.
  format: 'cjs',
  dts: false,
  plugins: [
    {
      // Editors and scripts run the command by this name.
      name: 'cli.js',
      generateBundle() {
        const source =
          "#!/usr/bin/env node\nimport {createRequire} from 'node:module'\ncreateRequire(import.meta.url)('./cli.cjs')\n"
        this.emitFile({type: 'asset', fileName: 'cli.js', source})
      }
    }
  ],
  target: 'node20'
})

export default [library, command, launcher]
