import {mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export function filesIn(folder) {
  const path = (name) => join(folder, name)
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), {recursive: true})
    const isJson = typeof content === 'object' && !Buffer.isBuffer(content)
    writeFileSync(path(name), isJson ? JSON.stringify(content) : content)
  }
  return {folder, path, write, read: (name) => readFileSync(path(name), 'utf8')}
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tidymark-')))
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}))
  const own = filesIn(folder)
  for (const [name, content] of Object.entries(files)) own.write(name, content)
  return own
}
