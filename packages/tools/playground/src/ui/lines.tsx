import type {VNode} from 'preact'
import {useMemo} from 'preact/hooks'

const kinds: Record<string, string> = {'+': 'added', '-': 'removed', '@': 'hunk'}
const chunkLines = 200

/** Text of any length. It comes in chunks, so that the browser lays out only those in sight. */
export function Lines({text, isDiff = false}: {text: string; isDiff?: boolean}): VNode {
  return useMemo(() => {
    const lines = text.replace(/\r\n?/g, '\n').split(/^/m)
    const chunks: VNode[] = []
    for (let start = isDiff ? 2 : 0; start < lines.length; start += chunkLines) {
      const chunk = lines.slice(start, start + chunkLines)
      const style =
        start < chunkLines
          ? undefined
          : {contentVisibility: 'auto', containIntrinsicHeight: `auto ${chunk.length}lh`}
      chunks.push(
        <div key={start} style={style}>
          {isDiff
            ? chunk.map((line, index) => (
                <div key={index} class={kinds[line.charAt(0)]}>
                  {line}
                </div>
              ))
            : chunk.join('')}
        </div>
      )
    }
    return <div class="lines">{chunks}</div>
  }, [text, isDiff])
}
