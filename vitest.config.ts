import {defineConfig} from 'vitest/config'

const quick = ['packages/*/test/*.test.ts', 'test/*.test.ts']

// `npm run test:all` adds test/slow: installs, limits, faults, the browser, real documents and sites.
export default defineConfig(({mode}) => ({
  test: {
    include: mode === 'all' ? [...quick, 'test/slow/*.test.ts'] : quick,
    maxWorkers: '100%',
    // Time limits only catch hangs: speed is shown in bench/.
    testTimeout: 900_000,
    hookTimeout: 900_000
  }
}))
