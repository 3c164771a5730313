import {type Engine, type Survey, survey} from '@tidymark/engine'
import {plural} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/file-names'
import {displayPath, type Target} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import {runJob} from '../run/run-job.ts'
import type {Choice} from './choice.ts'

/** The styles that change the fewest lines, and whether anything is generated. With the number of links to anchors. */
export async function surveyProject(
  targets: readonly Target[]
): Promise<{choices: Choice[]; anchorLinks: number}> {
  const engines = new Map<string, Engine>()
  const surveys: Survey[] = []
  const generated: string[] = []
  for (const {path, real, config} of targets) {
    const key = `${config.overridden} ${isMdxName(path)}`
    if (!engines.has(key)) engines.set(key, await openEngine(config, isMdxName(path)))
    // A file that cannot be read has no say. The check that follows reports it.
    await runJob(
      {path, real, name: path},
      async (input) => {
        const own = survey(engines.get(key) as Engine, input)
        surveys.push(own)
        if (own.hasGenerated) generated.push(displayPath(path))
        return {output: undefined, messages: []}
      },
      'check'
    )
  }

  const cheapest = (
    part: 'normalizeBullets' | 'alignTables',
    key: 'bullet' | 'style'
  ): Choice[] => {
    const costs = new Map<string, number>()
    for (const own of surveys)
      for (const [style, lines] of own[key]) costs.set(style, (costs.get(style) ?? 0) + lines)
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
    anchorLinks: surveys.reduce((sum, own) => sum + own.anchorLinks, 0)
  }
}
