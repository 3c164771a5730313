import {existsSync} from 'node:fs'
import {check, parse} from '@tidymark/engine'
import {isMdxName} from '@tidymark/files/names'
import {isFolder} from '@tidymark/files/root'
import {causeOf, Project, resolvePath, runJob, type Target} from '@tidymark/project'
import {
  Changes,
  editSectionInProject,
  formatFiles,
  moveFiles,
  moveSectionToFile
} from '@tidymark/project/changes'
import {Failure} from '@tidymark/report'
import {MarkdownDocument} from './document.ts'
import type {Host, Setting} from './host.ts'
import {publicMessages, toPublic} from './messages.ts'
import type {FileReport, Changes as PublicChanges, Project as PublicProject} from './types.ts'

/** What `#host` is in Node. */
export const host: Host = {
  settingOf: ({path, config}) => settingIn(new Project({config}), path),
  async openProject(folder, {config}) {
    if (!isFolder(folder)) throw new Failure(`Cannot open ${folder}: there is no such folder.`)
    const project = new Project({folder: resolvePath(folder), config})
    await project.configs.find(project.folder)
    return faceOf(project)
  }
}

async function settingIn(project: Project, given: string | undefined): Promise<Setting> {
  const named = project.resolve(given ?? 'stdin.md')
  const name = given === undefined ? '<stdin>' : project.nameOf(named)
  const {real: path, isIgnored} = await project.configs.locate(named)
  return {
    engine: await project.engineFor(path),
    path,
    name,
    isIgnored: given !== undefined && isIgnored,
    withBaseline: (result) =>
      project.baselines.apply(
        {path: named, real: path},
        {...result, path: name, changedLines: 0, failed: false},
        'check'
      ),
    async save(expected, after) {
      if (given === undefined)
        throw new Failure('This document has no file. Give `openDocument` a `path`.')
      const before = existsSync(path) ? project.read(path) : undefined
      const bare = (text: string): string => text.replace(/^\uFEFF/, '')
      if (before && before.text !== bare(expected))
        throw new Failure(`${name} has changed since it was read, so it is not overwritten.`)
      await new Changes(project, [{path, before, after: before ? bare(after) : after}], []).write()
    }
  }
}

function faceOf(project: Project): PublicProject {
  const find = async (patterns: string | readonly string[] = '.'): Promise<Target[]> => {
    if (patterns.length === 0) return []
    const {
      targets,
      problems: [problem]
    } = await project.findFiles([patterns].flat())
    if (problem) throw new Failure(`${project.nameOf(problem.path)}: ${problem.reason}`)
    return targets
  }
  const existing = (name: string): string => {
    const path = project.resolve(name)
    if (!existsSync(path)) throw new Failure(`Cannot read ${name}: there is no such file.`)
    return path
  }
  const face = (changes: Changes): PublicChanges => ({
    files: changes.files.map(({path}) => project.nameOf(changes.destinationOf(path))),
    messages: changes.messages.map((message) => ({path: message.path, ...toPublic(message)})),
    diff: () => changes.diff(),
    write: () => changes.write()
  })
  /** An edit that was asked for and refused is an error. In formatting, the same message is one of many. */
  const sectionFace = (changes: Changes): PublicChanges => {
    const refusal = changes.messages.find(({ruleId}) => ruleId === 'unmoved-section')
    if (refusal) throw new Failure(refusal.reason)
    return face(changes)
  }
  return {
    files: async (patterns) => (await find(patterns)).map(({path}) => project.nameOf(path)),
    check: async (patterns) => checkFiles(project, await find(patterns)),
    format: async (patterns) => face(await formatFiles(project, await find(patterns))),
    async open(name) {
      const setting = await settingIn(project, existing(name))
      try {
        const {bom, text} = project.read(setting.path)
        return new MarkdownDocument(
          setting,
          parse(setting.engine, {path: setting.path, text: bom + text})
        )
      } catch (error) {
        throw new Failure(`${setting.name}: ${causeOf(error)}`, {cause: error})
      }
    },
    renameSection: async (path, name, rename) =>
      sectionFace(await editSectionInProject(project, existing(path), name, {rename}, true)),
    moveSection: async (path, name, place) =>
      sectionFace(
        await ('toFile' in place
          ? moveSectionToFile(project, existing(path), name, project.resolve(place.toFile))
          : editSectionInProject(project, existing(path), name, place, true))
      ),
    move: async (from, to) => face(await moveFiles(project, [[from, to]]))
  }
}

async function checkFiles(project: Project, targets: readonly Target[]): Promise<FileReport[]> {
  const reports: FileReport[] = []
  for (const [index, {path, real, config}] of targets.entries()) {
    const engine = await project.engineOf(config, isMdxName(real))
    let text = ''
    const {outcome} = await runJob(
      {path, real, name: project.nameOf(path)},
      (input) => {
        text = input.text
        return check(engine, input)
      },
      'check',
      project.cwd
    )
    const {changed, messages} = project.baselines.apply({path, real}, outcome, 'check')
    if (changed || messages.length > 0)
      reports.push({
        path: outcome.path,
        changed,
        messages: publicMessages(messages, engine, {path: real, text})
      })
    // The native parser's buffers are only freed between two turns of the event loop.
    if (index % 50 === 49) await new Promise(setImmediate)
  }
  return reports
}
