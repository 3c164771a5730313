// The first run on real sites.
import {cpSync, readdirSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'

const sites = process.env.TIDYMARK_SITES

const sizeOf = (folder) =>
  readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
const linesIn = ({stdout}) =>
  Number(
    /files (?:would change|changed) \(([\d,]+) line/.exec(stdout)?.[1].replaceAll(',', '') ?? 0
  )

test.skipIf(!sites)('gives a small diff and a green check', () => {
  let [plain, fitted] = [0, 0]
  for (const site of readdirSync(sites)) {
    const {folder, run, write} = project()
    cpSync(join(sites, site), folder, {recursive: true})
    plain += linesIn(run('--check', '.'))
    expect(
      [run('--init'), run('--update-baseline', '.'), run('--check', '.')].map(({status}) => status),
      site
    ).toEqual([0, 0, 0])
    fitted += linesIn(run('--write', '.'))
    expect(sizeOf(folder), site).toBeLessThan(sizeOf(join(sites, site)) * 1.05)
    write('new.md', '| a | b |\n|-|-|\n|long   |2|\n')
    expect(run('--check', '.').status, site).toBe(1)
  }
  expect(fitted).toBeGreaterThan(0)
  expect(fitted).toBeLessThan(plain / 4)
})
