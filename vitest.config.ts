import {configDefaults, defineConfig} from 'vitest/config'

// `npm run test:sites` builds real sites, which is too heavy for every `npm test`.
export default defineConfig(({mode}) => ({
  test: {
    include:
      mode === 'sites'
        ? ['test/sites/*.test.ts']
        : ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'sites' ? [] : ['test/sites/**'])],
    // Time limits only catch hangs: speed is shown in bench/.
    testTimeout: 600_000,
    hookTimeout: 600_000
  }
}))
