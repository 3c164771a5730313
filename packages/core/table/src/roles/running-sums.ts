/** The sums of the first 0, 1, 2… numbers of a column, and which of them has a value. */
export class RunningSums {
  /** As long as they rise they are searched, since a large `Map` takes longer than all the rest of a total. */
  readonly #rising = [0n]
  readonly #others = new Map<bigint, number>()
  count = 0
  sum = 0n

  add(value: bigint): void {
    const isRising = value > 0n && this.#rising.length === this.count + 1
    this.sum += value
    this.count++
    if (isRising) this.#rising.push(this.sum)
    else this.#others.set(this.sum, this.count)
  }

  /** How many numbers there were when the sum last had this value. */
  countAt(sum: bigint): number | undefined {
    return (this.#others.size > 0 ? this.#others.get(sum) : undefined) ?? this.#search(sum)
  }

  /** From the end, near which it mostly is. */
  #search(sum: bigint): number | undefined {
    const sums = this.#rising
    let [low, high] = [sums.length - 1, sums.length]
    for (let step = 1; low > 0 && (sums[low] as bigint) > sum; step *= 2) {
      high = low
      low = Math.max(0, low - step)
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((sums[middle] as bigint) > sum) high = middle
      else low = middle
    }
    return sums[low] === sum ? low : undefined
  }
}
