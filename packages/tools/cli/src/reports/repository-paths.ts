import {dirname, resolve} from 'node:path'
import {displayPath, type Outcome, repositoryOf} from '@tidymark/project'

/** GitHub counts the paths of annotations and alerts from the top of the repository. */
export function withRepositoryPaths(outcomes: readonly Outcome[], cwd: string): Outcome[] {
  const here = repositoryOf(cwd)
  return outcomes.map((outcome) => {
    if (outcome.path === '<stdin>') return outcome
    const path = resolve(cwd, outcome.path)
    // Where Git is missing, the checkout is an unpacked archive.
    const top = here ?? repositoryOf(dirname(path)) ?? process.env.GITHUB_WORKSPACE
    const inner = top && displayPath(path, top)
    return inner && !inner.startsWith('../') ? {...outcome, path: inner} : outcome
  })
}
