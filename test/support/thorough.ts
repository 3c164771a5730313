/** `npm run test:slow` runs the quick tests again, with the built command and with all their random cases. */
export const isThorough = process.env.TIDYMARK_THOROUGH === '1'

/** Seeded. A quick run takes the first fifth of the cases, unless the environment asks for another seed or number. */
export const runs = (numRuns) => ({
  seed: Number(process.env.TIDYMARK_SEED ?? 1),
  numRuns: Number(process.env.TIDYMARK_RUNS ?? (isThorough ? numRuns : Math.ceil(numRuns / 5)))
})

/** All the items in a thorough run, and every fifth in a quick one. */
export const sampleOf = (items) => items.filter((_, index) => isThorough || index % 5 === 0)
