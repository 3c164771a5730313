import {defineConfig} from 'vitest/config'

// Time limits only catch hangs: speed is shown in bench/.
const limits = {testTimeout: 900_000, hookTimeout: 900_000}

const quick = {
  ...limits,
  include: ['packages/*/*/test/*.test.ts', 'test/*.test.ts'],
  // No quick test changes global state, so a worker loads the source once for all its files.
  isolate: false
}
const env = {TIDYMARK_THOROUGH: '1'}
const thorough = {...quick, env, name: 'thorough'}
// Installs, limits, faults, the browser, real documents and sites.
const slow = {...limits, env, name: 'slow', include: ['test/slow/*.test.ts']}

export default defineConfig(({mode}) => ({
  test: {
    ...(mode === 'slow' ? {projects: [{test: thorough}, {test: slow}]} : quick),
    maxWorkers: '100%',
    coverage: {include: ['packages/*/*/src/**/*.ts'], reporter: ['text-summary', 'html']}
  }
}))
