// Each open tab has a slot of its own in the storage. A new tab takes the latest draft that no other has open.
const prefix = 'tidymark.playground.1.'
/** The most important first: a grid that is too big must not take the document's room. */
const parts = ['document', 'options', 'table'] as const
const slots = ['', '2.', '3.', '4.', '5.', '6.', '7.', '8.']

export type Part = (typeof parts)[number]

interface Use {
  isOpen: boolean
  saved: number
}

const pending = new Map<Part, () => unknown>()
let timer: ReturnType<typeof setTimeout> | undefined
let onFailure: (unsaved: Part[]) => void = () => undefined

/** Returns undefined where the storage is turned off or full. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

const read = <Value>(key: string): Value | undefined =>
  attempt(() => JSON.parse(localStorage.getItem(prefix + key) ?? 'null') ?? undefined)

function write(key: string, value: unknown): boolean {
  return Boolean(
    attempt(() => {
      if (value === undefined) localStorage.removeItem(prefix + key)
      else localStorage.setItem(prefix + key, JSON.stringify(value))
      return true
    })
  )
}

const useOf = (name: string): Use => read(`${name}use`) ?? {isOpen: false, saved: 0}

function chooseSlot(): string {
  const latestFirst = slots.toSorted((a, b) => useOf(b).saved - useOf(a).saved)
  const free = latestFirst.filter((name) => !useOf(name).isOpen)
  const reloaded = attempt(() => sessionStorage.getItem(prefix))
  return free.find((name) => name === reloaded) ?? free[0] ?? (latestFirst.at(-1) as string)
}

const slot = chooseSlot()
/** A tab that has crashed stays open for all we know, so an empty slot starts from a copy of the latest. */
const source =
  useOf(slot).saved > 0
    ? slot
    : slots.reduce(
        (latest, name) => (useOf(name).saved > useOf(latest).saved ? name : latest),
        slot
      )
const setOpen = (isOpen: boolean): unknown =>
  useOf(slot).saved > 0 && write(`${slot}use`, {...useOf(slot), isOpen})
const claim = (): boolean => write(`${slot}use`, {isOpen: true, saved: useOf(slot).saved})
attempt(() => sessionStorage.setItem(prefix, slot))
claim()

/** What was stored, if it still has the right shape. */
export function loadDraft<Value>(
  part: Part,
  isValid: (value: Value) => boolean
): Value | undefined {
  const value = read<Value>(source + part)
  if (value === undefined || !attempt(() => isValid(value))) return
  if (source !== slot) pending.set(part, () => value)
  return value
}

/** Store a value soon, and at the latest when the page is left. */
export function saveDraft(part: Part, value: () => unknown): void {
  pending.set(part, value)
  timer ??= setTimeout(flush, 400)
}

export function clearDraft(): void {
  // After the changes that put the samples in place.
  setTimeout(() => {
    clearTimeout(timer)
    timer = undefined
    pending.clear()
    for (const part of parts) write(slot + part, undefined)
    // An empty slot would start from another tab's draft after a reload.
    const hasRival = slots.some((name) => name !== slot && useOf(name).saved > 0)
    write(`${slot}use`, {isOpen: true, saved: hasRival ? Date.now() : 0})
    onFailure([])
  })
}

export function watchDraft(listener: typeof onFailure): void {
  onFailure = listener
}

function flush(): void {
  if (timer === undefined) return
  clearTimeout(timer)
  timer = undefined
  for (const part of parts.filter((one) => pending.has(one))) {
    const value = pending.get(part)?.()
    let isSaved = write(slot + part, value)
    if (!isSaved) {
      const grid = read(`${slot}table`)
      if (grid && !pending.has('table')) pending.set('table', () => grid)
      write(`${slot}table`, undefined)
      isSaved = write(slot + part, value)
    }
    if (isSaved) pending.delete(part)
  }
  write(`${slot}use`, {isOpen: true, saved: Date.now()})
  onFailure([...pending.keys()])
}

addEventListener('pageshow', claim)
addEventListener('pagehide', () => {
  flush()
  if (!setOpen(false)) write(`${slot}use`, undefined)
})
