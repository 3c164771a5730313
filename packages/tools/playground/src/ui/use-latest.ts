import {useEffect, useRef, useState} from 'preact/hooks'

export interface Latest<Value> {
  value: Value | undefined
  error: string | undefined
  /** The value is for earlier inputs. */
  isStale: boolean
}

/** The result of `compute` for the newest inputs. It never runs twice at once, so slow work does not pile up. */
export function useLatest<Value>(
  compute: () => Promise<Value>,
  inputs: readonly unknown[]
): Latest<Value> {
  const [done, setDone] = useState<{
    value?: Value | undefined
    error?: string
    inputs?: readonly unknown[]
  }>({})
  const isRunning = useRef(false)
  /** Slow work waits for a pause in the typing. */
  const pause = useRef(30)
  const isStale = !done.inputs?.every((input, index) => input === inputs[index])

  useEffect(() => {
    if (!isStale || isRunning.current) return
    const timer = setTimeout(async () => {
      isRunning.current = true
      const start = performance.now()
      const next = await compute().then(
        (value) => ({value, inputs}),
        (error: Error) => ({error: error.message, inputs})
      )
      isRunning.current = false
      pause.current = Math.max(30, Math.min(400, (performance.now() - start) / 2))
      setDone(next)
    }, pause.current)
    return () => clearTimeout(timer)
  }, [...inputs, done])

  return {value: done.value, error: done.error, isStale}
}
