import {Failure} from '@tidymark/report'

/** Load one of the package's own files at once, in a way that no user's bundler follows. `advice` is for where that cannot be done. */
export function requireInternal<Module>(name: string, from: string, advice: string): Module {
  try {
    return process.getBuiltinModule('node:module').createRequire(from)(name) as Module
  } catch (cause) {
    throw new Failure(
      `${advice}: tidymark cannot load more of itself in a browser, in a bundle, or in Node 21 to 22.11.`,
      {cause}
    )
  }
}
