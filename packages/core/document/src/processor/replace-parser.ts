import type {Parser, Processor} from 'unified'
import {afterAllPlugins} from './after-all-plugins.ts'
import {setupOf} from './setup.ts'

/** Put another parser in the place of the processor's. Whichever plugin comes first, `trackSource` gets that one. */
export function replaceParser(processor: Processor, replace: (parser: Parser) => Parser): void {
  setupOf(processor).replaceParser = replace
  afterAllPlugins(processor, settleParser)
}

export function settleParser(processor: Processor): void {
  const setup = setupOf(processor)
  const replace = setup.replaceParser
  setup.replaceParser = undefined
  if (replace && processor.parser) processor.parser = replace(processor.parser)
}
