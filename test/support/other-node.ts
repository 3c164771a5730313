// Other versions of Node, as conda-forge builds them.
import {spawnSync} from 'node:child_process'
import {delimiter, join} from 'node:path'
import {sh} from './shell.ts'

export const hasMicromamba = !spawnSync('micromamba', ['--version']).error

/** Installs that version in the folder. Gives the words that run a command with it and its npm. */
export function installNode(folder, version) {
  const prefix = join(folder, `node-${version}`)
  const channel = ['--override-channels', '--channel', 'conda-forge']
  sh(folder, 'micromamba', 'create', '--yes', '--prefix', prefix, ...channel, `nodejs=${version}`)
  return ['env', `PATH=${join(prefix, 'bin')}${delimiter}${process.env.PATH}`]
}
