import {readdirSync} from 'node:fs'
import {defineConfig} from 'tsdown'

const rules = 'packages/remark-lint-rules/src/rules'
const plugins = [
  'align-tables',
  'normalize-bullets',
  'data-tables',
  'reorder-sections',
  'keep-source'
]

// The entries share chunks, so that all plugins in a pipeline see one record of each source.
export default defineConfig({
  entry: Object.fromEntries([
    ['cli', 'packages/cli/src/bin.ts'],
    ...['format', 'build', 'lint'].map((name) => [name, `packages/presets/src/${name}.ts`]),
    ...plugins.map((name) => [name, `packages/remark-${name}/src/index.ts`]),
    ...['files-on-disk', 'files-absent'].map((name) => [
      `internal/${name}`,
      `packages/remark-data-tables/src/${name}.ts`
    ]),
    ['outline', 'packages/outline/src/api.ts'],
    ['table', 'packages/table-api/src/index.ts'],
    ...['markdown', 'markdown-on-demand'].map((name) => [
      `internal/${name}`,
      `packages/table-api/src/${name}.ts`
    ]),
    ...readdirSync(rules).map((name) => [`lint/${name.slice(0, -3)}`, `${rules}/${name}`])
  ]),
  deps: {neverBundle: [/^#/]},
  dts: {eager: true},
  fixedExtension: false,
  outputOptions: {chunkFileNames: 'chunks/[name]-[hash].js'},
  target: 'node20'
})
