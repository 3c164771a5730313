/** The units that convert, each with its names and its size in the smallest of its family. */
const families: Record<string, [names: string, size: number][]> = {
  time: [
    ['ns nsec', 1],
    ['µs μs us usec', 1e3],
    ['ms msec millisecond', 1e6],
    ['s sec second', 1e9],
    ['m min minute', 6e10],
    ['h hr hour', 36e11],
    ['d day', 864e11],
    ['w wk week', 6048e11]
  ],
  length: [
    ['mm', 1],
    ['cm', 10],
    ['metre meter', 1e3],
    ['km', 1e6]
  ],
  mass: [
    ['mg', 1],
    ['g', 1e3],
    ['kg', 1e6]
  ],
  bytes: [
    ['b byte', 1],
    ...[...'kmgtp'].flatMap((prefix, index): [string, number][] => [
      [`${prefix}b`, 1000 ** (index + 1)],
      // Kubernetes writes `512Mi`.
      [`${prefix}ib ${prefix}i`, 1024 ** (index + 1)]
    ])
  ]
}

export interface Unit {
  /** Units of one family can be compared. One that converts to no other is its own family. */
  family: string
  size: number
}

const known = new Map(
  Object.entries(families).flatMap(([family, units]) =>
    units.flatMap(([names, size]) =>
      names.split(' ').map((name) => [name, {family, size}] as const)
    )
  )
)

/** The prefix of these counts, also in its letter case: `mW` is not `MW`. A plural's `s` is gone. */
const prefixed = /^([nµμmkKMGT]?)(Hz|Wh?|V|Ah?|J|Pa|Ω|[lL]|bit|bp|op|req|FLOPS?)$/
const prefixSizes: Record<string, number> = {
  ...{n: 1, µ: 1e3, μ: 1e3, m: 1e6, '': 1e9},
  ...{k: 1e12, K: 1e12, M: 1e15, G: 1e18, T: 1e21}
}

/** `m` is a minute, unless it stands `amongLengths`. */
export function unitOf(suffix: string, amongLengths = false): Unit {
  if (amongLengths && suffix.trim() === 'm') return known.get('metre') as Unit
  const name = suffix.trim().replace(/(?<=\p{L}{2})s$/u, '')
  const [, amount = '', rate = ''] = /^([^/]*)(.*)$/.exec(name) ?? []
  const [, prefix = '', base] = prefixed.exec(amount.replace(/(?<=\p{L}{2})s$/u, '')) ?? []
  // Nobody counts thousandths of a bit, so `mbps` is a careless `Mbps`.
  const meant = prefix === 'm' && /^[bor]/.test(base ?? '') ? 'M' : prefix
  if (base) return {family: base.toUpperCase() + rate, size: prefixSizes[meant] as number}
  // `5M` is five million, `3D` is no time, and `Mb` are bits.
  const unit = /^([MDWSHG]|MM)$|[A-Z]i?b$/.test(amount)
    ? undefined
    : known.get(amount.toLowerCase())
  return unit ? {family: unit.family + rate, size: unit.size} : {family: `"${name}"`, size: 1}
}
