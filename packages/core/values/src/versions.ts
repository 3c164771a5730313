export interface Version {
  numbers: number[]
  /** The parts of `rc.1` in `2.0.0-rc.1`, in lower case. Python's `.dev` is an empty part. */
  prerelease: string[]
  /** The 1 in Python's `2.0.0.post1`, or -1. */
  post: number
  length: number
}

const preview = 'alpha|beta|rc|cr|dev|preview|pre|snapshot|nightly|canary|milestone'
const pattern = new RegExp(
  [
    String.raw`(?<![\d.])(?:(?<![a-z])v(?<named>\d+(?:\.\d+)*)|(?<dotted>\d+(?:\.\d+)+))(?:`,
    String.raw`-(?<semver>[\da-z.-]+)`,
    String.raw`|[._~]?(?<joined>(?:${preview})(?:\.?\d+|(?![a-z]))|[abcm]\.?\d+)(?<dev>\.dev\d*)?`,
    // In `2.0 Beta features`, the word starts a title.
    String.raw`| \(?(?<spaced>(?:${preview}|release candidate)(?:[ .-]?\d{1,3}(?![\d-])|(?![a-z]| [a-z\d])))\)?`,
    String.raw`|\.post(?<post>\d+)`,
    String.raw`)?(?:\+[\da-z.-]+)?`
  ].join(''),
  'i'
)
const usualNames = new Map(Object.entries({a: 'alpha', b: 'beta', c: 'rc', cr: 'rc', dev: ''}))

/** The first version in a text: `v2`, `1.10`, `2.0.0-rc.1`, `2.0 RC1` or `2.0.dev1`. */
export function findVersion(text: string): Version | undefined {
  const match = pattern.exec(text)
  if (!match?.groups) return
  const {named, dotted = '', semver, joined, dev = '', spaced = '', post = -1} = match.groups
  const typed = (semver ?? (joined ?? spaced) + dev).toLowerCase()
  const parts = typed.replace('release candidate', 'rc').match(/\d+|[a-z]+/g) ?? []
  return {
    numbers: (named ?? dotted).split('.').map(Number),
    // Semantic Versioning orders its names by the alphabet.
    prerelease: semver ? parts : parts.map((part) => usualNames.get(part) ?? part),
    post: Number(post),
    length: match[0].length
  }
}

/** As Semantic Versioning and Python order them, except that `rc10` comes after `rc9`. */
export function compareVersions(a: Version, b: Version): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0)
    if (difference) return difference
  }
  if (a.prerelease.length === 0 || b.prerelease.length === 0)
    return b.prerelease.length - a.prerelease.length || a.post - b.post
  for (let index = 0; index < Math.max(a.prerelease.length, b.prerelease.length); index++) {
    // `rc1.dev1` is before `rc1`, and `rc1.1` after it.
    const [left = ' ', right = ' '] = [a.prerelease[index], b.prerelease[index]]
    const difference = Number.parseInt(left, 10) - Number.parseInt(right, 10)
    if (left !== right && difference !== 0) return difference || (left < right ? -1 : 1)
  }
  return 0
}
