import remarkGfm from 'remark-gfm'
import {type Processor, unified} from 'unified'
import {afterAllPlugins} from './after-all-plugins.ts'

/** Give a pipeline remark-gfm if no plugin has brought tables. Without it, a table is a paragraph. */
export function useTables(processor: Processor): void {
  afterAllPlugins(processor, () => {
    const data = processor.data()
    if (data.fromMarkdownExtensions?.flat().some(({enter}) => enter?.table)) return
    // In front, so that the handlers of other plugins, and ours, win.
    for (const [key, added] of Object.entries(unified().use(remarkGfm).freeze().data()))
      Object.assign(data, {[key]: [...(added as []), ...((data as Record<string, []>)[key] ?? [])]})
  })
}
