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
  const isStale = !done.inputs?.every((input, index) => input === inputs[index])

  useEffect(() => {
    if (!isStale || isRunning.current) return
    const timer = setTimeout(async () => {
      isRunning.current = true
      const next = await compute().then(
        (value) => ({value, inputs}),
        (error: Error) => ({error: error.message, inputs})
      )
      isRunning.current = false
      setDone(next)
    }, 80)
    return () => clearTimeout(timer)
  }, [...inputs, done])

  return {value: done.value, error: done.error, isStale}
}
