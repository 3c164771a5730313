/** This thread's code cache. It holds the functions that have run, so it is saved anew after a kind of work that it has not seen. */
export interface Compiled {
  reach(stage: string): void
  /** Whether `save` has something to do, and a place to do it. */
  isBehind(): boolean
  save(): void
}

export let compiled: Compiled = {reach() {}, isBehind: () => false, save() {}}

/** The launcher hands the real one over. */
export function setCompiled(given: Compiled): void {
  compiled = given
}
