import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type {Retarget} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import type {Configs} from '../config/load-config.ts'
import {displayPath} from './display-path.ts'
import {findFiles, type Target} from './find-files.ts'
import {projectRoot} from './project-root.ts'

/** The Markdown files of a document's project, and a quick test for whether a text may link to its changed ids. */
export async function linkingFiles(
  {path, ids}: Retarget,
  configs: Configs
): Promise<{root: string; targets: Target[]; mayLink(text: string): boolean}> {
  const root = projectRoot(dirname(path))
  // A search passes over hidden folders, and this one is full of links to the README.
  const folders = [root, join(root, '.github')].filter(existsSync)
  const {targets, problems} = await findFiles(folders, configs, 'pandoc')
  const problem = problems.find(({reason}) => !reason.startsWith('No Markdown'))
  if (problem)
    throw new Failure(`${displayPath(problem.path)}: ${problem.reason} No file was changed.`)

  const anchors = [...ids.keys()].map((id) => `#${id.toLowerCase()}`)
  const mayLink = (text: string): boolean =>
    /#\S{0,200}[%&\\]/.test(text) || anchors.some((anchor) => text.toLowerCase().includes(anchor))
  return {root, targets, mayLink}
}
