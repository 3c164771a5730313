import type {Listing} from './disk.ts'

/** Has `compute` run once for each listing. A folder that has changed has a new listing, so no result is stale. */
export function byListing<Value>(
  compute: (listing: Listing) => Value
): (listing: Listing) => Value {
  const known = new WeakMap<Listing, Value>()
  return (listing) => {
    if (!known.has(listing)) known.set(listing, compute(listing))
    return known.get(listing) as Value
  }
}
