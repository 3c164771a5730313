import {statSync} from 'node:fs'
import {dirname} from 'node:path'
import {realPath} from '@tidymark/files/root'
import {type Located, Project} from '@tidymark/project'
import {nearestConfig} from './nearest-config.ts'

export interface Page {
  /** Absolute. */
  path: string
  /** The config file in place of the nearest one. */
  config?: string | undefined
}

const projects = new Map<string, {project: Project; times: Map<string, number | undefined>}>()
const timeOf = (path: string): number | undefined =>
  statSync(path, {throwIfNoEntry: false})?.mtimeMs

/** A development server and an editor run for hours, so a config that has changed is read again. */
export async function configOf({path, config: given = ''}: Page): Promise<[Project, Located]> {
  let known = projects.get(given)
  if (!known || [...known.times].some(([file, time]) => timeOf(file) !== time)) {
    known = {project: new Project({config: given || undefined}), times: new Map()}
    projects.set(given, known)
  }
  const {project, times} = known
  // A config may have come, nearer than the one that is known.
  const file = given || nearestConfig(dirname(realPath(path)))
  // The outer configs may ignore the page.
  for (
    let next = file;
    next && !times.has(next);
    next = given ? undefined : nearestConfig(dirname(dirname(next)))
  ) {
    project.forget()
    times.set(next, timeOf(next))
  }
  return [project, await project.configs.locate(path)]
}
