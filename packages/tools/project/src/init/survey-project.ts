import {type Survey, survey} from '@tidymark/engine'
import {plural} from '@tidymark/report'
import type {Target} from '../files/find-files.ts'
import type {Project} from '../project.ts'
import {runJob} from '../run/run-job.ts'
import type {Choice} from './choice.ts'

/** The styles that change the fewest lines, and whether anything is generated. With the number of links. */
export async function surveyProject(
  project: Project,
  targets: readonly Target[]
): Promise<{choices: Choice[]; links: number}> {
  const surveys: Survey[] = []
  const generated: string[] = []
  for (const {path, real} of targets) {
    const engine = await project.engineFor(path)
    // A file that cannot be read has no say. The check that follows reports it.
    await runJob(
      {path, real, name: path},
      async (input) => {
        const result = survey(engine, input)
        surveys.push(result)
        if (result.hasGenerated) generated.push(project.nameOf(path))
        return {output: undefined, messages: []}
      },
      'check',
      project.cwd
    )
  }

  const cheapest = (
    part: 'normalizeBullets' | 'alignTables',
    key: 'bullet' | 'style'
  ): Choice[] => {
    const costs = new Map<string, number>()
    for (const result of surveys)
      for (const [style, lines] of result[key]) costs.set(style, (costs.get(style) ?? 0) + lines)
    const [best, ...others] = [...costs].sort((a, b) => a[1] - b[1])
    const reason = `it changes ${plural(best?.[1] ?? 0, 'line')}; ${others.map(([style, lines]) => `${style} ${plural(lines, 'line')}`).join(', ')}`
    return best ? [{keys: [part, key], value: best[0], reason}] : []
  }
  const more = generated.length > 1 ? ` and ${plural(generated.length - 1, 'other file')}` : ''
  const skip: Choice = {
    keys: ['skipGenerated'],
    value: true,
    reason: `another tool writes in ${generated[0]}${more}`
  }
  return {
    choices: [
      ...cheapest('normalizeBullets', 'bullet'),
      ...cheapest('alignTables', 'style'),
      ...(generated.length > 0 ? [skip] : [])
    ],
    links: surveys.reduce((sum, {links}) => sum + links, 0)
  }
}
