import {useEffect} from 'preact/hooks'

/** Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y anywhere in a view, but not in a field that has its own history. */
export function useUndoKeys(
  isActive: boolean,
  steps: {undo?: (() => void) | undefined; redo?: (() => void) | undefined}
): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase()
      const hasHistory = (event.target as Element).closest(
        '.cm-editor, .import textarea, input[type=text], input[type=number]'
      )
      if (!isActive || hasHistory || (key !== 'z' && key !== 'y')) return
      event.preventDefault()
      steps[key === 'y' || event.shiftKey ? 'redo' : 'undo']?.()
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  })
}
