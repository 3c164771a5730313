import {defineConfig} from 'vitest/config'

const quick = ['packages/*/*/test/*.test.ts', 'test/*.test.ts']
// Installs, limits, faults, the browser, real documents and sites.
const slow = ['test/slow/*.test.ts']

export default defineConfig(({mode}) => ({
  test: {
    include: mode === 'all' ? [...quick, ...slow] : mode === 'slow' ? slow : quick,
    maxWorkers: '100%',
    // No quick test changes global state, so a worker loads the source once for all its files.
    isolate: mode === 'all' || mode === 'slow',
    // Time limits only catch hangs: speed is shown in bench/.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    coverage: {include: ['packages/*/*/src/**/*.ts'], reporter: ['text-summary', 'html']}
  }
}))
