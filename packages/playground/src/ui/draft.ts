const prefix = 'tidymark.playground.1.'
const pending = new Map<string, () => unknown>()
let timer: ReturnType<typeof setTimeout> | undefined
let onFailure: (isFailing: boolean) => void = () => undefined

/** What was stored, if it still has the right shape. */
export function loadDraft<Value>(
  key: string,
  isValid: (value: Value) => boolean
): Value | undefined {
  try {
    const value = JSON.parse(localStorage.getItem(prefix + key) ?? 'null')
    return value !== null && isValid(value) ? value : undefined
  } catch {
    // Storage is turned off or holds something else, so there is no draft.
    return undefined
  }
}

/** Store a value soon, and at the latest when the page is left. */
export function saveDraft(key: string, value: () => unknown): void {
  pending.set(key, value)
  timer ??= setTimeout(flush, 400)
}

export function clearDraft(): void {
  pending.clear()
  attempt(() => {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(prefix)) localStorage.removeItem(key)
  })
}

export function watchDraft(listener: typeof onFailure): void {
  onFailure = listener
}

function flush(): void {
  clearTimeout(timer)
  timer = undefined
  if (pending.size === 0) return
  attempt(() => {
    for (const [key, value] of pending) localStorage.setItem(prefix + key, JSON.stringify(value()))
    pending.clear()
  })
}

function attempt(action: () => void): void {
  try {
    action()
    onFailure(false)
  } catch {
    onFailure(true)
  }
}

addEventListener('pagehide', flush)
