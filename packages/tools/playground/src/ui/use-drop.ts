import {useEffect} from 'preact/hooks'

/** Take a file that is dropped anywhere on the page. The browser would leave the page to show it. */
export function useDrop(isActive: boolean, onFile: (file: File) => void): void {
  useEffect(() => {
    if (!isActive) return
    const listening = new AbortController()
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      const file = event.type === 'drop' && event.dataTransfer.files[0]
      if (file) onFile(file)
    }
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, take, {signal: listening.signal})
    return () => listening.abort()
  }, [isActive, onFile])
}
