export const sides = ['ours', 'theirs'] as const
export const versions = ['base', ...sides] as const

export type Side = (typeof sides)[number]
export type Version = (typeof versions)[number]
export type Three<Value> = Record<Version, Value>

export const otherSide = {ours: 'theirs', theirs: 'ours'} as const

export function mapVersions<From, To>(
  {base, ours, theirs}: Three<From>,
  map: (value: From, version: Version) => To
): Three<To> {
  return {base: map(base, 'base'), ours: map(ours, 'ours'), theirs: map(theirs, 'theirs')}
}

/** The side whose value holds. Returns undefined if both sides have changed it, each in its own way. */
export function pickSide<Value>({base, ours, theirs}: Three<Value | undefined>): Side | undefined {
  if (theirs === undefined || theirs === ours) return 'ours'
  if (ours === undefined || ours === base) return 'theirs'
  return theirs === base ? 'ours' : undefined
}
