import {expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import {sh} from '../../../../test/support/shell.ts'
import {countChangedLines} from '../src/changes.ts'
import {unifiedDiff} from '../src/diff.ts'
import {findConflictMarkers, plural, quote} from '../src/index.ts'

test.each([
  ['a\nb\nc\n', 'a\nB\nc\n', 1],
  ['a\nb\n', 'new\na\nb\n', 1],
  ['a\nb\nc\n', 'c\n', 2],
  ['a\n', 'a', 1]
])('from %j to %j, %i lines change', (before, after, count) => {
  expect(countChangedLines(before, after)).toBe(count)
})

// Windows allows no quote in a name.
test.skipIf(process.platform === 'win32').each(['a b.md', '文.md', 'a"b\tc.md'])(
  'Git applies the diff of %j',
  (name) => {
    const patch = unifiedDiff(name, name, 'a\nb', 'a\nB\n')
    const {folder, read} = folderWith({[name]: 'a\nb', patch})
    sh(folder, 'git', 'apply', 'patch')
    expect(read(name)).toBe('a\nB\n')
  }
)

test('the markers of a conflict are found, and a heading or a deep quote is none', () => {
  expect(findConflictMarkers('<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n')).toEqual([
    {offset: 0, isPaired: true, divider: 12},
    {offset: 22, isPaired: true}
  ])
  expect(findConflictMarkers('>>>>>>> quoted\n\nTitle\n=======\n')).toEqual([])
})

test("a message has counts with commas, and a user's text short and on one line", () => {
  expect([plural(1, 'row'), plural(1_234_567, 'row')]).toEqual(['1 row', '1,234,567 rows'])
  expect(quote(' a\n  b ')).toBe('"a b"')
  expect(quote('😀'.repeat(70))).toBe(`"${'😀'.repeat(59)}…"`)
})
