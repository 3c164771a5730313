import {statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {types} from 'node:util'

/** The time of each file when it was loaded. Node never loads a module twice. */
const times = new Map<string, number>()

const obstacles: Record<string, string | undefined> = {
  ERR_REQUIRE_ASYNC_MODULE:
    'This config, or a module that it imports, has an `await` outside a function. A remark plugin is synchronous, and cannot wait for that. Remove the `await`, or use tidymark.config.json',
  ERR_REQUIRE_ESM:
    'This version of Node cannot load a JavaScript config in a synchronous run. Use Node 22.12 or later, or tidymark.config.json'
}

/** What `import()` would give for a JavaScript config, at once. It throws where only `import()` could do it. */
export function requireScript(path: string): Record<string, unknown> {
  const {mtimeMs} = statSync(path)
  if ((times.get(path) ?? mtimeMs) !== mtimeMs)
    throw new Error(
      'This config has changed, and a synchronous run cannot load JavaScript a second time. Start the program again, or use tidymark.config.json.'
    )
  try {
    const module = createRequire(path)(path)
    times.set(path, mtimeMs)
    return types.isModuleNamespaceObject(module) ? module : {default: module}
  } catch (error) {
    const obstacle = obstacles[(error as NodeJS.ErrnoException).code ?? '']
    throw obstacle ? new Error(`${obstacle}.`) : error
  }
}
