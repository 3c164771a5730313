/** Numbers from a seed (mulberry32), and choices made with them. */
export function dice(seed) {
  let state = seed
  const below = (count) => {
    state = (state + 0x6d2b79f5) | 0
    let bits = Math.imul(state ^ (state >>> 15), 1 | state)
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * count)
  }
  let made = 0
  const pick = (items) => items[below(items.length)]
  /** A word that was not given before. */
  const word = () =>
    `${pick('bdfgklmnprst')}${pick('aeiou')}${pick('bdgklmpt')}${(++made).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`
  return {below, pick, word, id: () => `id${++made}`}
}
