import {useRef, useState} from 'preact/hooks'

export interface Drag {
  /** The `data-drag` of the row in hand, and of the one under the pointer. */
  from: string | undefined
  over: string | undefined
  start(event: PointerEvent, key: string): void
}

/** A row counts for the whole width of its list: a finger on a grip passes to the left of indented rows. */
function rowAt(x: number, y: number): HTMLElement | undefined {
  const list = document.elementFromPoint(x, y)?.closest('.scroll')
  return [...(list?.querySelectorAll<HTMLElement>('[data-drag]') ?? [])].find((row) => {
    const {top, bottom} = row.getBoundingClientRect()
    return top <= y && y < bottom
  })
}

/** Dragging by pointer events, because HTML's own does not work with a finger. */
export function useDrag(onDrop: (from: string, to: string) => void): Drag {
  const [state, setState] = useState<{from?: string; over?: string | undefined}>({})
  const drop = useRef(onDrop)
  drop.current = onDrop

  const start = (down: PointerEvent, from: string): void => {
    // A browser gives a touch on the grip to the button beside it, so that is a handle too.
    const isOnGrip = Boolean((down.target as Element).closest('.handle'))
    // Elsewhere on the row, a finger scrolls.
    if (down.button !== 0 || (down.pointerType === 'touch' && !isOnGrip)) return
    const listening = new AbortController()
    const {signal} = listening
    let over: string | undefined
    const end = (): void => {
      listening.abort()
      setState({})
    }
    addEventListener(
      'pointermove',
      ({clientX, clientY}) => {
        if (Math.abs(clientY - down.clientY) < 5 && over === undefined) return
        const row = rowAt(clientX, clientY)
        over = row?.dataset.drag
        // At the edge of the list, this brings the next rows into sight.
        row?.scrollIntoView({block: 'nearest'})
        setState({from, over})
      },
      {signal}
    )
    addEventListener(
      'pointerup',
      () => {
        end()
        if (over !== undefined && over !== from) drop.current(from, over)
      },
      {signal}
    )
    addEventListener('pointercancel', end, {signal})
    addEventListener('keydown', ({key}) => key === 'Escape' && end(), {signal})
  }
  return {from: state.from, over: state.over, start}
}
