import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Time limits only catch hangs: speed is shown in bench/.
    testTimeout: 600_000,
    hookTimeout: 600_000
  }
})
