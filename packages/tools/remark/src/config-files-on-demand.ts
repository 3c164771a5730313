// What `#config-files` is in the installed package: a pipeline without `config: true` loads none of it.
import {requireInternal} from '@tidymark/files/require-internal'
import type * as eager from './config-files.ts'

const load = (): typeof eager =>
  requireInternal(
    './config-files.js',
    import.meta.url,
    'Give the preset its options in place of `config: true`'
  )

export const lintByEngine: typeof eager.lintByEngine = (...parts) => load().lintByEngine(...parts)
export const withConfigFiles: typeof eager.withConfigFiles = (...parts) =>
  load().withConfigFiles(...parts)
