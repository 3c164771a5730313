// The two commands that Git calls: a merge driver, and a filter for diffs.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {compactTables, type Engine, type LineMerger, mergeDocuments} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/file-names'
import {Configs, causeOf, decodeFile, readBytes, writeAtomically} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import {visible} from '../terminal.ts'

/** `tidymark --merge BASE OURS THEIRS [PATH]` */
export async function runMerge(paths: readonly string[]): Promise<number> {
  const [base, ours, theirs, name = ours, more] = paths
  if (!base || !ours || !theirs || !name || more)
    throw new Failure('Expected `--merge BASE OURS THEIRS [PATH]`, which Git spells `%O %A %B %P`.')
  try {
    const engine = await engineFor(resolve(name))
    const merged =
      engine &&
      mergeDocuments(
        engine,
        resolve(name),
        {base: readText(base), ours: readText(ours), theirs: readText(theirs)},
        gitMerger()
      )
    if (merged) {
      writeAtomically(ours, merged.text, statSync(ours).mode)
      return Number(merged.hasConflicts)
    }
  } catch (error) {
    process.stderr.write(
      `tidymark: ${visible(`${name} is merged by Git alone. ${causeOf(error)}`)}\n`
    )
  }
  const {status, error} = spawnSync('git', mergeFile(base, ours, theirs), {
    stdio: ['ignore', 'ignore', 'inherit']
  })
  if (error) throw new Failure(`Cannot run git: ${causeOf(error)}.`)
  return Number(status !== 0)
}

/** `tidymark --textconv FILE`. What cannot be read is printed as it is, so that `git log` goes on. */
export async function runTextconv([path, more]: readonly string[]): Promise<number> {
  if (!path || more) throw new Failure('Expected one file: `--textconv FILE`.')
  const bytes = readFileSync(path)
  let output: string | Buffer = bytes
  try {
    // Git hands over old versions in a temporary folder, so the config is that of the repository.
    const config = await new Configs().find(process.cwd())
    const engine = await openEngine(
      {...config, options: {...config.options, plugins: []}},
      isMdxName(path)
    )
    const {bom, text} = decodeFile(readBytes(path))
    output = compactTables(engine, {path, text: bom + text})
  } catch (error) {
    process.stderr.write(`tidymark: ${visible(`${path} is shown as it is. ${causeOf(error)}`)}\n`)
  }
  process.stdout.write(output)
  return 0
}

/** Nothing for a file that the config's `ignore` names. */
async function engineFor(path: string): Promise<Engine | undefined> {
  const config = await new Configs().findForFile(path)
  return config.ignore?.(path, false) ? undefined : openEngine(config, isMdxName(path))
}

function readText(path: string): string {
  const {bom, text, encoding} = decodeFile(readBytes(path))
  if (encoding !== 'utf-8') throw new Error('Git cannot merge the lines of UTF-16.')
  return bom + text
}

function mergeFile(base: string, ours: string, theirs: string, ...flags: string[]): string[] {
  return [
    'merge-file',
    ...flags,
    '-L',
    'ours',
    '-L',
    'base',
    '-L',
    'theirs',
    '--',
    ours,
    base,
    theirs
  ]
}

function gitMerger(): LineMerger {
  let showsBase: boolean | undefined
  return {
    merge(texts) {
      const folder = mkdtempSync(join(tmpdir(), 'tidymark-'))
      try {
        for (const [version, text] of Object.entries(texts))
          writeFileSync(join(folder, version), text)
        const args = mergeFile(
          join(folder, 'base'),
          join(folder, 'ours'),
          join(folder, 'theirs'),
          '--stdout'
        )
        const {status, stdout, stderr, error} = spawnSync('git', args, {
          encoding: 'utf8',
          maxBuffer: 1e9
        })
        // Its status is the number of conflicts, up to 127.
        if (status === null || status > 127) throw error ?? new Error(stderr)
        return {text: stdout, hasConflicts: status > 0}
      } finally {
        rmSync(folder, {recursive: true, force: true})
      }
    },
    showsBase() {
      showsBase ??= /diff3/.test(
        spawnSync('git', ['config', 'merge.conflictStyle'], {encoding: 'utf8'}).stdout
      )
      return showsBase
    }
  }
}
