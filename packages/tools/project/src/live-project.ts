import {Project} from './project.ts'

const projects = new Map<string, {project: Project; askedAt: number}>()

interface Options {
  /** The path of the one config for all files. */
  config?: string | undefined
  cwd?: string | undefined
  /** What was found no longer ago than this is trusted. By default nothing is. */
  trustedMs?: number
}

/** The project for a plugin in another program. A development server runs for hours, so configs and baselines are looked for anew. */
export function liveProject({config, cwd = process.cwd(), trustedMs = 0}: Options = {}): Project {
  const key = `${cwd}\0${config ?? ''}`
  const now = performance.now()
  const known = projects.get(key) ?? {project: new Project({config, cwd}), askedAt: now}
  projects.set(key, known)
  if (now - known.askedAt >= trustedMs) {
    known.project.forget()
    known.askedAt = now
  }
  return known.project
}
