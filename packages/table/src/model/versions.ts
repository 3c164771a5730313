export interface Version {
  numbers: number[]
  /** The parts of `rc.1` in `2.0.0-rc.1`. */
  prerelease: string[]
  length: number
}

const pattern =
  /(?<![\d.])(?:(?<![a-z])v(\d+(?:\.\d+)*)|(\d+(?:\.\d+)+))(?:-([\da-z.-]+)|\.?((?:alpha|beta|rc|a|b)\.?\d+))?(?:\+[\da-z.-]+)?/i

/** The first version in a text: `v2`, `1.10` or `2.0.0-rc.1`. */
export function findVersion(text: string): Version | undefined {
  const match = pattern.exec(text)
  if (!match) return
  const numbers = (match[1] ?? match[2] ?? '').split('.').map(Number)
  return {
    numbers,
    prerelease: (match[3] ?? match[4])?.match(/\d+|[a-z]+/gi) ?? [],
    length: match[0].length
  }
}

/** As Semantic Versioning orders them, except that `rc10` comes after `rc9`. */
export function compareVersions(a: Version, b: Version): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0)
    if (difference) return difference
  }
  if (a.prerelease.length === 0 || b.prerelease.length === 0)
    return b.prerelease.length - a.prerelease.length
  for (const [index, left] of a.prerelease.entries()) {
    const right = b.prerelease[index]
    if (right === undefined) return 1
    if (left !== right) return Number(left) - Number(right) || (left < right ? -1 : 1)
  }
  return a.prerelease.length - b.prerelease.length
}
