import {expect, test} from 'vitest'
import {example} from '../support/example.ts'
import {badData, contentOf, expectedContent, textsOf} from '../support/page.ts'

const {run, sh, read, write} = example('next')
const page = () => read('.next/server/app/index.html').replace(/<script.*?<\/script>/gs, '')

test('a page gets its tables and its order, and follows a changed CSV', () => {
  sh('npm', 'run', 'build')
  expect(contentOf(page())).toEqual(expectedContent)
  write('data/parts.csv', read('data/parts.csv').replace('Nut', 'Rivet'))
  sh('npm', 'run', 'build')
  expect(textsOf(page(), 'td')).toContain('Rivet')
})

test('bad data fails the build with file and cause', () => {
  write('app/bad/page.mdx', badData)
  const {status, output} = run('npm', 'run', 'build')
  expect(status).not.toBe(0)
  expect(output).toMatch(/bad\/page\.mdx[\s\S]*Unexpected `}` in JSON/)
})
