/** Gives what `compute` returns for the owner. It calls each function once. */
export type Once<Owner> = <Value>(compute: (owner: Owner) => Value) => Value

export function onceFor<Owner>(ownerOf: () => Owner): Once<Owner> {
  const known = new Map<unknown, unknown>()
  return <Value>(compute: (owner: Owner) => Value) => {
    if (!known.has(compute)) known.set(compute, compute(ownerOf()))
    return known.get(compute) as Value
  }
}
